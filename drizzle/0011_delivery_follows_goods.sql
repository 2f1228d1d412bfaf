ALTER TABLE "orders" ADD COLUMN "delivery_parts" jsonb;--> statement-breakpoint
ALTER TABLE "delivery_methods" ADD COLUMN "tax_follows_goods" boolean DEFAULT false NOT NULL;