export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface Pin {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

const MARK_RADIUS = 5;
const GRID = 3;

function overlap(a: Box, b: Box): boolean {
  return (
    a.left < b.left + b.width + 3 &&
    b.left < a.left + a.width + 3 &&
    a.top < b.top + b.height &&
    b.top < a.top + a.height
  );
}

/** Where a leader line from the pin meets its label: the middle of the nearer side. */
export function attachment(pin: Pin, box: Box): { x: number; y: number } {
  if (pin.x < box.left) return { x: box.left - 1, y: box.top + box.height / 2 };
  if (pin.x > box.left + box.width)
    return { x: box.left + box.width + 1, y: box.top + box.height / 2 };
  return { x: pin.x, y: pin.y < box.top ? box.top : box.top + box.height };
}

/** A leader line as a row of dots, which is enough to tell what it crosses. */
function leaderDots(pin: Pin, box: Box): Box[] {
  const end = attachment(pin, box);
  const dots = Math.floor(Math.hypot(end.x - pin.x, end.y - pin.y) / GRID);
  return Array.from({ length: dots }, (_, i) => ({
    left: pin.x + ((end.x - pin.x) * i) / dots,
    top: pin.y + ((end.y - pin.y) * i) / dots,
    width: 0,
    height: 0,
  }));
}

/** A label must not seem to belong to another mark: none lies nearer to it, or to its leader line. */
function isUnambiguous(own: Pin, box: Box, pins: readonly Pin[]): boolean {
  const end = attachment(own, box);
  const reach = Math.hypot(end.x - own.x, end.y - own.y);
  const path = [...leaderDots(own, box).map(({ left, top }) => ({ x: left, y: top })), end];
  return pins.every((other) => {
    if (other === own) return true;
    const side = attachment(other, box);
    if (Math.hypot(side.x - other.x, side.y - other.y) < Math.min(reach, 2 * MARK_RADIUS))
      return false;
    return path.every(
      ({ x, y }) =>
        Math.hypot(x - other.x, y - other.y) >=
        Math.min(MARK_RADIUS + 1, Math.hypot(x - own.x, y - own.y)),
    );
  });
}

/** The places around a pin, the nearest first. */
function candidates(pin: Pin, width: number, height: number): Box[] {
  const found: { box: Box; distance: number }[] = [];
  for (let dy = -150; dy <= 150; dy += GRID) {
    const top = pin.y + dy - pin.height / 2;
    const lefts = [8, 14, 22, 34, 50, 70, 95].flatMap((dx) => [pin.x + dx, pin.x - dx - pin.width]);
    for (const left of [
      ...lefts,
      Math.max(2, Math.min(width - pin.width, pin.x - pin.width / 2)),
    ]) {
      if (left < 2 || left + pin.width > width || top < 0 || top + pin.height > height) continue;
      const box = { left, top, width: pin.width, height: pin.height };
      const end = attachment(pin, box);
      found.push({ box, distance: Math.hypot(end.x - pin.x, 1.3 * (end.y - pin.y)) });
    }
  }
  return found.sort((a, b) => a.distance - b.distance).map(({ box }) => box);
}

/**
 * Gives each pin the nearest place for its label that covers no mark and no other label, and if it
 * can, one that no leader line crosses. The most crowded pins choose first. A pin may get none.
 */
export function placeLabels(
  pins: readonly Pin[],
  width: number,
  height: number,
): (Box | undefined)[] {
  const marks: Box[] = pins.map(({ x, y }) => ({
    left: x - MARK_RADIUS,
    top: y - MARK_RADIUS,
    width: 2 * MARK_RADIUS,
    height: 2 * MARK_RADIUS,
  }));
  const crowding = pins.map(
    (pin) => pins.filter(({ x, y }) => Math.abs(x - pin.x) < 60 && Math.abs(y - pin.y) < 20).length,
  );
  const placed: (Box | undefined)[] = [];
  const labels: Box[] = [];
  const leaders: Box[] = [];
  for (const i of pins.map((_, index) => index).sort((a, b) => crowding[b] - crowding[a])) {
    const isFree = (box: Box): boolean =>
      !marks.some((mark) => overlap(box, mark)) && !labels.some((label) => overlap(box, label));
    const isUncrossed = (box: Box): boolean =>
      !leaders.some((dot) => overlap(box, dot)) &&
      !leaderDots(pins[i], box).some((dot) => labels.some((label) => overlap(dot, label)));
    const isClear = (box: Box): boolean => isFree(box) && isUnambiguous(pins[i], box, pins);
    const options = candidates(pins[i], width, height);
    const box =
      options.find((option) => isClear(option) && isUncrossed(option)) ??
      options.find(isClear) ??
      options.find(isFree);
    placed[i] = box;
    if (!box) continue;
    labels.push(box);
    leaders.push(...leaderDots(pins[i], box));
  }
  return placed;
}
