const SPACING = 18;

/** As many equal columns as fit, up to `most`, none narrower than `narrowest` unless it is alone. */
export function columnsWithin(
  width: number,
  narrowest: number,
  most: number,
): { columns: number; columnWidth: number; spacing: number } {
  const columns = Math.max(
    1,
    Math.min(most, Math.floor((width + SPACING) / (narrowest + SPACING))),
  );
  return {
    columns,
    columnWidth: Math.floor((width + SPACING) / columns) - SPACING,
    spacing: SPACING,
  };
}
