"""Stock files written from the input files of other tools."""
