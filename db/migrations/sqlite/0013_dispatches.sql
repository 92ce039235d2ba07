CREATE TABLE `dispatches` (
	`reference_id` text PRIMARY KEY NOT NULL,
	`payment_id` text NOT NULL,
	`sent_at` integer,
	`request_id` text,
	`gateway_id` text,
	`verdict` text,
	`statement` text,
	`question` text
);
--> statement-breakpoint
CREATE INDEX `dispatches_payment` ON `dispatches` (`payment_id`);--> statement-breakpoint
CREATE INDEX `dispatches_asking` ON `dispatches` (`payment_id`) WHERE question is not null;--> statement-breakpoint
ALTER TABLE `checkouts` ADD `session_id` text;