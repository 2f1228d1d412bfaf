ALTER TABLE "orders" ADD COLUMN "shop_currency" text;--> statement-breakpoint
ALTER TABLE "orders" ADD COLUMN "rate" numeric DEFAULT 1 NOT NULL;--> statement-breakpoint
ALTER TABLE "orders" ADD COLUMN "price_list" jsonb;--> statement-breakpoint
ALTER TABLE "shop" ADD COLUMN "currency_changes" jsonb DEFAULT '[]'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "shop" ADD COLUMN "awaits_first_run" boolean DEFAULT true NOT NULL;--> statement-breakpoint
-- Every shop that has been started has a home page, and is not asked where it is.
UPDATE shop SET awaits_first_run = false WHERE EXISTS (SELECT FROM content);
