const OFFSET = 14;

/** Shows the description that each mark carries for screen readers. */
export function enableTooltips(): void {
  const tooltip = document.getElementById("tooltip");
  if (!tooltip) return;
  const follow = ({ target, clientX, clientY }: PointerEvent): void => {
    const text = target instanceof SVGPathElement ? target.getAttribute("aria-label") : null;
    tooltip.hidden = !text;
    if (!text) return;
    tooltip.textContent = text;
    const room = document.documentElement.clientWidth - tooltip.offsetWidth - 4;
    tooltip.style.left = `${Math.max(4, Math.min(clientX + OFFSET, room))}px`;
    tooltip.style.top = `${Math.max(4, clientY - OFFSET - tooltip.offsetHeight)}px`;
  };
  addEventListener("pointermove", follow);
  addEventListener("pointerdown", follow);
}
