"""The command line, the server and the learner's own copy."""
