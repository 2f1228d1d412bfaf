ALTER TABLE "orders" ADD COLUMN "pay_by" date;--> statement-breakpoint
ALTER TABLE "shop" ADD COLUMN "days_to_pay" integer;