ALTER TABLE "order_lines" ADD COLUMN "untaxed_reason" text;--> statement-breakpoint
ALTER TABLE "orders" ADD COLUMN "delivery_untaxed_reason" text;--> statement-breakpoint
ALTER TABLE "refunds" ADD COLUMN "rows" jsonb;--> statement-breakpoint
ALTER TABLE "tax_classes" ADD COLUMN "untaxed_reason" text DEFAULT '' NOT NULL;