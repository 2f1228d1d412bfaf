CREATE TABLE "job_versions" (
	"version_id" integer PRIMARY KEY NOT NULL,
	"location" text DEFAULT '' NOT NULL,
	"salary" text DEFAULT '' NOT NULL,
	"employment_type" text DEFAULT '' NOT NULL,
	"start_date" date,
	"deadline" date
);
--> statement-breakpoint
ALTER TABLE "job_versions" ADD CONSTRAINT "job_versions_version_id_content_versions_id_fk" FOREIGN KEY ("version_id") REFERENCES "public"."content_versions"("id") ON DELETE no action ON UPDATE no action;