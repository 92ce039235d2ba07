ALTER TABLE `bulk_rows` ADD `sku` text;--> statement-breakpoint
ALTER TABLE `bulk_rows` ADD `quantity` integer;--> statement-breakpoint
ALTER TABLE `bulk_rows` ADD `former_key` text;--> statement-breakpoint
ALTER TABLE `bulk_runs` ADD `unread_columns` text;--> statement-breakpoint
ALTER TABLE `orders` ADD `handed_over_at` integer;