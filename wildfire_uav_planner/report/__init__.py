"""Result tables and the HTML report. Internal."""
