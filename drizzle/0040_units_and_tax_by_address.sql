ALTER TABLE "shop" ADD COLUMN "units" text DEFAULT 'metric' NOT NULL;--> statement-breakpoint
ALTER TABLE "shop" ADD COLUMN "tax_follows_address" boolean DEFAULT false NOT NULL;