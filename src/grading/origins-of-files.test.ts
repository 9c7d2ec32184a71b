import { expect, test } from "vitest";
import { gradebookOf, marked } from "../testing/classes";
import { originsOf } from "./origins-of-files";

function idsOf(namesByPath, book?) {
  const files = Object.entries(namesByPath).map(([path, name]) => marked(path, name));
  const origins = originsOf(files, book);
  return files.map((file) => origins.get(file)?.id);
}

test.each([
  ["submissions.zip/leekim_1042_88231_a.json", { site: "canvas", id: "1042", name: "leekim", isLate: false }],
  ["leekim_LATE_7_88232_work_2026_12_20-1.json", { id: "7", isLate: true }],
  ["leekim_7_88232_2026_work.json", { id: "7", upload: 88232 }],
  ["group_4_LATE_31_900_a.json", { id: "31", name: "group_4", isLate: true }],
  ["LATE_anon_x7Kq2_88233_work.json", { id: "anon_x7Kq2", name: undefined, isLate: true }],
  ["leekim_1042_text.html", { id: "1042" }],
  ["leekim_1042_88231_mine.zip/leekim_5_600_a.json", { id: "1042" }],
  ["leekim_1042_88231_mine/a.json", { id: "1042" }],
  ["leekim_7_101_Bob Two_12_assignsubmission_file_a.json", { site: "canvas", id: "7" }],
  [
    "CS2-Week 3-81.zip/Kim Lee_5531_assignsubmission_file/a.json",
    { site: "moodle", id: "5531", name: "Kim Lee" },
  ],
  ["in\\Kim Lee_5531_assignsubmission_file_\\deep\\leekim_1_200_a.json", { site: "moodle", id: "5531" }],
  ["Kim Lee_11_assignsubmission_file_Bob Two_12_assignsubmission_file_a.json", { id: "11" }],
  ["Participant_9_assignsubmission_file_a.json", { site: "moodle", id: "9", name: undefined }],
  ["Default group_assignsubmission_file/a.json", { id: undefined, name: "Default group" }],
])("%s", (path, origin) => {
  expect([...originsOf([marked(path, "Kim Lee")]).values()]).toMatchObject([origin]);
});

test.each([
  "kim-lee.week-3.covary.json",
  "kimlee_2026_12_20.json",
  "kim_2027_13_final.json",
  "lab_1_2_kim.json",
  "week_3_final.json",
  "2026_12_20_class/a.json",
  "cs_101_2_fall.zip/a.json",
])("%s says nothing", (path) => expect(idsOf({ [path]: "Kim Lee" })).toEqual([undefined]));

test.each([
  "CS_101_001_Fall.zip",
  "cs_101_2_fall.zip",
  "cs_101_2_fall",
  "2027_01_week3",
  "Week 3_2_assignsubmission_file",
])("a class in %s stays apart", (outer) => {
  const moodle = (name, id) => [`${outer}/${name}_${id}_assignsubmission_file/a.json`, name];
  expect(idsOf(Object.fromEntries([moodle("Ann One", 11), moodle("Bob Two", 12)]))).toEqual(["11", "12"]);
});

test("a class's zip is no upload, even beside one, or with a learner's id in its name", () => {
  const book = gradebookOf(["Student,ID,Section", '"One, Ann",101,A', '"Two, Bob",102,A']);
  const files = {
    "cs_101_2_fall.zip/oneann_101_901_a.json": "Ann One",
    "cs_101_2_fall.zip/twobob_102_902_a.json": "Bob Two",
    "leekim_7_903_a.json": "Kim Lee",
  };
  expect(idsOf(files, book)).toEqual(["101", "102", "7"]);
});

test("names that a class was told to use are not Canvas's", () => {
  expect(idsOf({ "lab_1_2_kim.json": "Kim", "lab_3_4_lee.json": "Lee" })).toEqual([undefined, undefined]);
  expect(idsOf({ "annone_101_3_a.json": "Ann One", "bobtwo_101_3_a.json": "Bob Two" })).toEqual([
    undefined,
    undefined,
  ]);
});

test("Canvas's groups have a member's id, whatever number ends their name", () => {
  expect(idsOf({ "team_3_1041_9001_a.json": "Ann One", "4_1043_9003_a.json": "Cat Three" })).toEqual([
    "1041",
    "1043",
  ]);
  const book = gradebookOf(["Student,ID,Section", '"One, Ann",1041,A', '"Roy, Zoë",3,A']);
  expect(idsOf({ "team_3_1041_9001_a.json": "Ann One" }, book)).toEqual(["1041"]);
});
