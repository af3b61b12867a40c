import fc from "fast-check";
import { expect, test } from "vitest";
import { Heap } from "../../src/graph/heap.ts";

test("pops by key, and by item among equal keys, however pushes and pops alternate", () => {
  const push = fc.tuple(fc.integer({ min: -3, max: 9 }), fc.integer({ min: 0, max: 4 }));
  const moves = fc.array(fc.option(push, { freq: 3 }), { maxLength: 400, size: "max" });
  fc.assert(
    fc.property(moves, (list) => {
      const [heap, sorted] = [new Heap(), []];
      for (const move of list) {
        if (move) {
          heap.push(...move);
          sorted.push(move);
          sorted.sort((a, b) => a[1] - b[1] || a[0] - b[0]);
        } else if (sorted.length > 0) expect([heap.leastKey, heap.pop()].reverse()).toEqual(sorted.shift());
      }
      expect(heap.size).toBe(sorted.length);
    }),
    { seed: 1 },
  );
});
