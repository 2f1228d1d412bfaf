ALTER TABLE "timeline_entries" DROP CONSTRAINT "timeline_entries_order_id_orders_id_fk";
--> statement-breakpoint
ALTER TABLE "timeline_entries" DROP CONSTRAINT "timeline_entries_comment_id_comments_id_fk";
--> statement-breakpoint
ALTER TABLE "timeline_entries" DROP CONSTRAINT "timeline_entries_ticket_id_tickets_id_fk";
--> statement-breakpoint
DROP INDEX "timeline_entries_comment_id_index";--> statement-breakpoint
DROP INDEX "timeline_entries_ticket_id_index";--> statement-breakpoint
ALTER TABLE "timeline_entries" DROP COLUMN "order_id";--> statement-breakpoint
ALTER TABLE "timeline_entries" DROP COLUMN "comment_id";--> statement-breakpoint
ALTER TABLE "timeline_entries" DROP COLUMN "ticket_id";