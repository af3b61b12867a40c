import { expect, test } from "./support/app.ts";

test("an odd cycle leads from Hopcroft-Karp to the blossom method, which contracts and expands it", async ({ app }) => {
  await app.open("?example=blossom");
  await app.field("Method").selectOption("hopcroft-karp");
  await expect(app.result).toContainText("Not two sides");
  await app.button("Use the blossom method").click();
  await expect(app.result).toContainText("A largest matching has 5 pairs");
  await app.slider.fill("10");
  await expect(app.explanation).toContainText("is contracted into one outer node");
  await expect.poll(() => app.texts(1)).toContain("{C,D,E,F,G}");
  await app.slider.fill("12");
  await expect.poll(() => app.texts(1)).toEqual(expect.arrayContaining(["C", "D", "E", "F", "G"]));
});

test("Stoer-Wagner merges half of the network, and finds the cut around it", async ({ app }) => {
  await app.open("?example=stoer-wagner");
  await expect(app.result).toContainText("The cheapest cut weighs 5");
  await app.slider.fill("23");
  await expect(app.explanation).toContainText("That beats 6");
  await expect.poll(() => app.texts(1)).toContain("{D,E,F}");
  await app.slider.fill("36");
  await expect(app.explanation).toContainText("parted again");
  await expect.poll(() => app.texts(1)).toEqual(expect.arrayContaining(["D", "E", "F"]));
});
