CREATE TABLE `buyer_requests` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`order_id` text NOT NULL,
	`key` text NOT NULL,
	`kind` text NOT NULL,
	`state` text NOT NULL,
	`units` text NOT NULL,
	`reason` text NOT NULL,
	`answer` text NOT NULL,
	`instructions_before` integer NOT NULL,
	`instruction_ids` text NOT NULL,
	`created_at` integer NOT NULL,
	FOREIGN KEY (`order_id`) REFERENCES `orders`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `buyer_requests_order` ON `buyer_requests` (`order_id`);--> statement-breakpoint
CREATE INDEX `buyer_requests_state` ON `buyer_requests` (`state`);