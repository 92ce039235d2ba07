CREATE TABLE `alerts` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`kind` text NOT NULL,
	`key` text,
	`order_id` text,
	`title` text NOT NULL,
	`text` text NOT NULL,
	`at` integer NOT NULL,
	`mail_key` text,
	FOREIGN KEY (`order_id`) REFERENCES `orders`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `alerts_key_unique` ON `alerts` (`key`);--> statement-breakpoint
CREATE INDEX `alerts_mail` ON `alerts` (`mail_key`,`kind`);--> statement-breakpoint
CREATE INDEX `alerts_at` ON `alerts` (`at`);--> statement-breakpoint
CREATE TABLE `invoice_series` (
	`name` text PRIMARY KEY NOT NULL,
	`invoices` integer NOT NULL,
	`credit_notes` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `invoices` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`number` text NOT NULL,
	`kind` text NOT NULL,
	`order_id` text NOT NULL,
	`environment` text NOT NULL,
	`currency` text NOT NULL,
	`issued_on` text NOT NULL,
	`entry_ids` text NOT NULL,
	`content` text NOT NULL,
	FOREIGN KEY (`order_id`) REFERENCES `orders`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `invoices_number_unique` ON `invoices` (`number`);--> statement-breakpoint
CREATE INDEX `invoices_order` ON `invoices` (`order_id`);--> statement-breakpoint
CREATE INDEX `invoices_day` ON `invoices` (`environment`,`currency`,`issued_on`,`id`);--> statement-breakpoint
ALTER TABLE `restores` ADD `invoice_mark` text;