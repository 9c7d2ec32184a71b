// The state is typed, but whatever a selector returns is `any`. Call
// `toUpperCase` on the minutes and the compiler will not say a word.
export interface Player {
  readonly tracks: readonly { title: string; seconds: number }[];
  readonly playing: number;
}

/** A selector reads again only when it is given a different state. */
export function selectorFor<State>() {
  return (read: (state: State) => any) => {
    let last: { state: State; value: any } | undefined;
    return (state: State): any => {
      if (last === undefined || last.state !== state) {
        last = { state, value: read(state) };
      }
      return last.value;
    };
  };
}

const select = selectorFor<Player>();

const title = select((player) => player.tracks[player.playing].title);
const minutes = select((player) => {
  let seconds = 0;
  for (const track of player.tracks) seconds += track.seconds;
  return seconds / 60;
});

export function display(player: Player): string {
  const length = minutes(player).toFixed();
  return `${title(player).toUpperCase()} (${length} min in all)`;
}
