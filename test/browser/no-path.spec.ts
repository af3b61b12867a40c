import { expect, test } from "./support/app.ts";
import { openEdgeList } from "./support/panels.ts";

test("no path names the one-way edge and ignores direction on request, and a rounded answer says so", async ({
  app,
  page,
}) => {
  const text = await openEdgeList(app);
  await text.fill("Harbour -> Mill 2\nBridge -> Mill 1\nBridge -> Castle 3\n");
  await expect(app.result).toContainText("the edge Bridge → Mill is one-way");
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("Points the other way");
  await app.button("Ignore direction").click();
  await expect(app.result).toContainText("length 6: Harbour → Mill → Bridge → Castle");

  await text.fill("Harbour Mill 1000000000000000000\nMill Castle 1\n");
  await expect(app.result).toContainText("comes to 1000000000000000001, and may be rounded");
});
