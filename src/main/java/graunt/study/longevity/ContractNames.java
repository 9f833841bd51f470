package graunt.study.longevity;

import static graunt.lifetable.Contract.FOR_LIFE;

import graunt.lifetable.Contract;
import graunt.lifetable.Contract.Kind;
import graunt.report.Words;

/** What a report calls a contract. */
final class ContractNames {
  private ContractNames() {}

  /** Such as "deferred-annuity-due-monthly". */
  static String id(Contract contract) {
    boolean forLife = contract.term() == FOR_LIFE;
    if (contract.kind() == Kind.ASSURANCE) {
      return forLife ? "whole-life-assurance" : "term-assurance";
    }
    return (contract.deferral() > 0 ? "deferred-" : "")
        + (forLife ? "" : "term-")
        + (contract.kind() == Kind.ANNUITY_DUE ? "annuity-due" : "annuity-immediate")
        + (contract.frequency() == 1 ? "" : "-monthly");
  }

  /** Such as "monthly in advance for life, deferred 10 years". */
  static String terms(Contract contract) {
    String length =
        contract.term() == FOR_LIFE
            ? "for life"
            : "for up to " + Words.count(contract.term(), "year");
    if (contract.kind() == Kind.ASSURANCE) {
      return length;
    }
    return "%s in %s %s%s"
        .formatted(
            contract.frequency() == 1 ? "yearly" : "monthly",
            contract.kind() == Kind.ANNUITY_DUE ? "advance" : "arrears",
            length,
            contract.deferral() == 0
                ? ""
                : ", deferred " + Words.count(contract.deferral(), "year"));
  }

  static String name(Contract contract) {
    return (contract.kind() == Kind.ASSURANCE ? "Assurance " : "Annuity, ") + terms(contract);
  }
}
