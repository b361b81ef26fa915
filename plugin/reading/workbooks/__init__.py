"""Readers of workbooks. GDAL loses times in most formats, merged cells and the 1904 calendar."""
