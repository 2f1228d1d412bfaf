ALTER TABLE "outbox" ADD COLUMN "failed_at" timestamp with time zone;--> statement-breakpoint
-- Mail was tried for about four days, so anything older has had its last attempt.
UPDATE "outbox" SET "failed_at" = now() WHERE "error" IS NOT NULL AND "created_at" < now() - interval '5 days';
