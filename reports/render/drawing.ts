// Shared by the command and by the page's script, so it uses no Node API.

/** Centres a drawing on exactly this width; one that is wider is scaled down instead. */
export function fitWidth(svg: string, width: number): string {
  return svg.replace(
    / width="([\d.]+)" height="([\d.]+)" viewBox="[^"]*">(<rect [^>]*>)?/,
    (_, drawnWidth, drawnHeight) => {
      const span = Math.max(width, Number(drawnWidth));
      const left = Math.round((drawnWidth - span) / 2);
      const height = Math.ceil((drawnHeight * width) / span);
      const box = `x="${left}" width="${span}" height="${drawnHeight}"`;
      return ` width="${width}" height="${height}" viewBox="${left} 0 ${span} ${drawnHeight}"><rect ${box} fill="white"/>`;
    },
  );
}

export function withStyle(svg: string, css: string): string {
  return svg.replace(">", () => `><style>${css}</style>`);
}
