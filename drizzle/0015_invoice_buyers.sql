CREATE TABLE "invoice_buyers" (
	"invoice_id" integer PRIMARY KEY NOT NULL,
	"buyer" jsonb NOT NULL
);
--> statement-breakpoint
ALTER TABLE "shop" ADD COLUMN "invoice_retention_years" integer DEFAULT 10 NOT NULL;--> statement-breakpoint
ALTER TABLE "invoice_buyers" ADD CONSTRAINT "invoice_buyers_invoice_id_invoices_id_fk" FOREIGN KEY ("invoice_id") REFERENCES "public"."invoices"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE TRIGGER immutable BEFORE UPDATE ON invoice_buyers FOR EACH ROW EXECUTE FUNCTION refuse_update();--> statement-breakpoint
-- Invoices that were issued earlier keep the buyer that their order has today. An erased order has no token.
INSERT INTO invoice_buyers (invoice_id, buyer)
SELECT invoices.id, jsonb_strip_nulls(jsonb_build_object(
  'company', company, 'vatNumber', vat_number, 'address', coalesce(billing_address, address),
  'deliveredTo', CASE WHEN billing_address IS NOT NULL THEN address END))
FROM invoices JOIN orders ON orders.id = order_id WHERE token <> '';
