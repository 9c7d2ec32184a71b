/** What a puzzle's first view can do without. `later-views-resource.ts` fetches it. */
export { CataloguePage } from "../catalogue/CataloguePage";
export { AfterSolving } from "../solve/AfterSolving";
