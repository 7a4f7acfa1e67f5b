"""From the forces of the analysis to verdicts. docs/analysis.md says when they may pass or fail a member."""
