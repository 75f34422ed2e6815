/** Tests that a guess takes the texts of one list, and none of the other. */
export function sorts(test_: (text: string) => boolean, yes: string[], no: string[]) {
  test(test_.name, () => {
    expect(yes.filter((text) => !test_(text))).toEqual([]);
    expect(no.filter((text) => test_(text))).toEqual([]);
  });
}
