// Clicks and keys on the parts of a picture. A grid is one element, however many cells it has.

const within = (count, index) => Math.max(0, Math.min(count - 1, index));

export function listenForPicks(view, pick) {
  const cursors = new Map(); // by control, since each new picture has new grids
  const cursorOf = (grid) => within(grid.dataset.count, cursors.get(grid.dataset.pick) ?? 0);

  function moveCursor(grid, cell) {
    cursors.set(grid.dataset.pick, cell);
    drawCursor(grid, cell);
  }

  view.addEventListener("click", (event) => {
    const part = event.target.closest("[data-pick]");
    if (!part) return;
    const value = part.dataset.count ? cellAt(part, event) : part.dataset.value;
    if (value === null) return;
    if (part.dataset.count) moveCursor(part, value);
    pick(part.dataset.pick, String(value));
  });
  view.addEventListener("pointermove", (event) => {
    const grid = event.target.closest("[data-count]");
    const cell = grid && cellAt(grid, event);
    if (cell !== null) moveCursor(grid, cell);
  });
  view.addEventListener("focusin", ({ target }) => {
    if (target.dataset.count) moveCursor(target, cursorOf(target));
  });
  view.addEventListener("keydown", (event) => {
    const part = event.target.closest("[data-pick]");
    if (!part) return;
    const { columns, count } = part.dataset;
    const moves = {
      ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: +columns,
      Home: -count, End: +count,
    };
    if (event.key === "Enter" || event.key === " ") {
      pick(part.dataset.pick, count ? String(cursorOf(part)) : part.dataset.value);
    } else if (count && event.key in moves) {
      moveCursor(part, within(count, cursorOf(part) + moves[event.key]));
    } else return;
    event.preventDefault();
    event.stopPropagation();
  });
}

function cellAt(grid, { clientX, clientY }) {
  const { columns, count } = grid.dataset;
  const box = grid.getBoundingClientRect();
  const index = (offset, length, parts) => within(parts, Math.floor((offset / length) * parts));
  const column = index(clientX - box.left, box.width, columns);
  const cell = index(clientY - box.top, box.height, Math.ceil(count / columns)) * columns + column;
  return cell < count ? cell : null;
}

function drawCursor(grid, cell) {
  const { columns, count } = grid.dataset;
  let cursor = grid.nextElementSibling;
  if (!cursor?.matches(".cp-cursor")) {
    cursor = document.createElementNS(grid.namespaceURI, "rect");
    cursor.classList.add("cp-cursor");
    grid.after(cursor);
    grid.append(document.createElementNS(grid.namespaceURI, "title"));
  }
  const width = grid.width.baseVal.value / columns;
  const height = grid.height.baseVal.value / Math.ceil(count / columns);
  const x = grid.x.baseVal.value + (cell % columns) * width;
  const y = grid.y.baseVal.value + Math.floor(cell / columns) * height;
  for (const [name, value] of Object.entries({ x, y, width, height })) {
    cursor.setAttribute(name, value);
  }
  grid.firstChild.textContent = `${columns > 1 ? "Position" : "Row"} ${cell}`;
  grid.setAttribute("aria-label", `${grid.firstChild.textContent}. Arrows move, Enter chooses.`);
}
