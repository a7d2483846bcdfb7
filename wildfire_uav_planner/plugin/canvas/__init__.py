"""What the plugin draws on the map, and its map tool."""
