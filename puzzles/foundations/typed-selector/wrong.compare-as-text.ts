// Two states can look alike as JSON and still differ: every `Map` comes out
// as `{}`. Ask whether it is the same state, as the old selector did.
export interface Player {
  readonly tracks: readonly { title: string; seconds: number }[];
  readonly playing: number;
}

/** A selector reads again only when it is given a different state. */
export function selectorFor<State>() {
  return <Value>(read: (state: State) => Value) => {
    let last: { state: State; value: Value } | undefined;
    return (state: State): Value => {
      const text = JSON.stringify(state);
      if (last === undefined || JSON.stringify(last.state) !== text) {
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
