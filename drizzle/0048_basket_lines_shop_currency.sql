ALTER TABLE "basket_lines" ADD COLUMN "shop_currency" text;--> statement-breakpoint
UPDATE basket_lines SET shop_currency = (SELECT currency FROM shop);
