-- For H2 and PostgreSQL. Every statement must bear repeating.

create table if not exists report_answer (
  id varchar(64) primary key references report on delete cascade,
  answer text not null
);

create table if not exists article (
  id varchar(64) primary key,
  link varchar(64) not null unique,
  owner varchar(300) not null,
  visibility varchar(16) not null,
  title text not null,
  author text not null,
  opening text not null,
  search_text text not null,
  revision integer not null,
  created timestamp with time zone not null,
  changed timestamp with time zone not null
);
create index if not exists article_by_owner on article (owner, created desc, id);
create index if not exists article_by_visibility on article (visibility, created desc, id);

create table if not exists article_content (
  id varchar(64) primary key references article on delete cascade,
  markdown text not null,
  parts bytea not null -- gzip of a report document, with a section for each embedded part
);
