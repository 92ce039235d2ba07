// The shop's page notices that its popup has closed, and calls `onCancel`.
window.close();
