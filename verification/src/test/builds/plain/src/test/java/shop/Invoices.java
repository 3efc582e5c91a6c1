package shop;

final class Invoices {
  static Invoice paid() {
    Invoice invoice = new Invoice();
    invoice.status = Invoice.Status.PAID;
    return invoice;
  }
}
