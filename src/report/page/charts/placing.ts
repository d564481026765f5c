export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface Point {
  x: number;
  y: number;
  labelWidth: number;
}

const height = 14;
const radius = 5;

function overlaps(a: Box, b: Box): boolean {
  return (
    a.left < b.left + b.width + 3 &&
    b.left < a.left + a.width + 3 &&
    a.top < b.top + b.height &&
    b.top < a.top + a.height
  );
}

/** Puts each label beside its point, in order of importance. One that would touch anything is left out. */
export function placeLabels(points: readonly Point[], frame: Box, reserved: readonly Box[]): (Box | undefined)[] {
  const dots = points.map(
    ({ x, y }): Box => ({ left: x - radius + 2, top: y - radius, width: 2 * radius - 4, height: 2 * radius }),
  );
  const taken = [...dots, ...reserved];
  const isInside = ({ left, top, width }: Box): boolean =>
    left >= frame.left &&
    top >= frame.top &&
    left + width <= frame.left + frame.width &&
    top + height <= frame.top + frame.height;
  return points.map(({ x, y, labelWidth: width }) => {
    const [above, below, level] = [y - radius - height - 1, y + radius + 1, y - height / 2];
    const corners = [
      [x + 8, level],
      [x - 8 - width, level],
      [x - width / 2, above],
      [x - width / 2, below],
      [x - 2, above],
      [x - 2, below],
      [x + 2 - width, above],
      [x + 2 - width, below],
    ] as const;
    const box = corners
      .map(([left, top]) => ({ left, top, width, height }))
      .find((place) => isInside(place) && !taken.some((other) => overlaps(place, other)));
    if (box) taken.push(box);
    return box;
  });
}
