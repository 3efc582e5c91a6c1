package shop;

/** Compiles only if both generators have run. */
class Queries {
  Object metamodel = Invoice_.status;
  Object querydsl = QInvoice.invoice.status;
}
