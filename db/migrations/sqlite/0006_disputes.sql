ALTER TABLE `instructions` ADD `response` text;--> statement-breakpoint
ALTER TABLE `disputes` ADD `turn` text;--> statement-breakpoint
ALTER TABLE `disputes` ADD `respond_by` integer;