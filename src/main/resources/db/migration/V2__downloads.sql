-- A download: its job, and once done the record of where its data set came from.
create table if not exists download (
  id varchar(64) primary key,
  owner varchar(300) not null,
  request text not null, -- JSON, never with a login
  status varchar(16) not null,
  progress double precision not null,
  step text not null,
  error text,
  dataset_id varchar(64) references dataset on delete cascade,
  outcome text not null, -- JSON
  created timestamp with time zone not null,
  heard timestamp with time zone not null -- last from the node that runs it
);
create index if not exists download_by_owner on download (owner, created desc);
create index if not exists download_by_dataset on download (dataset_id);
