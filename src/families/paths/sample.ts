/** What a Dijkstra that marks nodes as done when it pushes them prints for one of the examples. */
export const SAMPLE = {
  example: "shortest-path",
  answer: `{'Harbour': 0, 'Mill': 10, 'Market': 8,
 'Farm': 11, 'Marsh': 19, 'Abbey': 17,
 'Ridge': 23, 'Ford': 26, 'Mine': 33,
 'Wood': 33, 'Lake': 34, 'Castle': 47}`,
  log: `loaded 12 towns
dist Harbour 0
visit Harbour
dist Mill 10
dist Market 8
dist Marsh 19
dist Farm 11
visit Market
dist Abbey 17
visit Mill
dist Ridge 23
visit Farm
visit Abbey
dist Ford 26
dist Mine 33
visit Marsh
dist Wood 33
visit Ridge
visit Ford
dist Lake 34
visit Mine
edge Mine Castle
dist Castle 47
visit Wood
visit Lake
edge Lake Castle
note Castle was seen before, so it is skipped
visit Castle
path Harbour Market Abbey Mine Castle
finished in 2 ms`,
};
