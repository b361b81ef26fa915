"""What each question has to say: its sentences, tables and charts."""
