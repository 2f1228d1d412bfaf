ALTER TABLE "change_log" ADD COLUMN "alike_ids" integer[];--> statement-breakpoint
CREATE INDEX "change_log_shared" ON "change_log" USING btree ("id") WHERE "change_log"."alike_ids" is not null;