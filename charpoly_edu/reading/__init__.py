"""What people type and upload. Text is parsed, never evaluated, and limits come before work."""
