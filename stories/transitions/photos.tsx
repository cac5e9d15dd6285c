import { SharedElement, StackHeader, StackOutlet, StackProvider } from 'stackway';
import { createStackHooks, defineTransition } from 'stackway';
import { Landscape } from './landscape';
import './transitions.css';

const TITLES = [
  'Last light',
  'Lagoon',
  'Red valley',
  'Blue hour',
  'High pasture',
  'Dunes',
  'First frost',
  'Heather',
  'Sea mist',
  'Canyon rim',
  'Afterglow',
  'Tea hills',
  'Dry season',
  'Glacier road',
  'Lavender',
  'Green coast',
  'Ember ridge',
  'Moonrise',
  'Spring fields',
  'Salt flats',
  'North pass',
];

function Album() {
  const { push } = useStack();
  return (
    <>
      <StackHeader title="Landscapes" />
      <div className="photos-grid">
        {TITLES.map((title, scene) => (
          <button key={title} aria-label={title} onClick={() => push('photo', { scene })}>
            <SharedElement id={scene} asChild>
              <Landscape scene={scene} />
            </SharedElement>
          </button>
        ))}
      </div>
    </>
  );
}

function Photo({ scene }: { scene: number }) {
  return (
    <>
      <StackHeader title={TITLES[scene]} />
      <SharedElement id={scene} className="photos-hero" role="img" aria-label={TITLES[scene]}>
        <Landscape scene={scene} />
      </SharedElement>
      <div className="body">
        <h2>{TITLES[scene]}</h2>
        <p className="muted">
          Taken on day {scene + 1} of the walk, with a {24 + (scene % 4) * 12} mm lens at f/8 and no
          tripod.
        </p>
      </div>
    </>
  );
}

const screens = { album: Album, photo: Photo };
const { useStack } = createStackHooks<typeof screens>();

/** One screen fades out before the other fades in, which leaves the photo alone in the air. */
const dissolve = defineTransition({
  front: { opacity: [0, 0, 1] },
  behind: { opacity: [1, 0, 0] },
  duration: 420,
  easing: [0.3, 0, 0, 1],
});

export function Photos() {
  return (
    <StackProvider
      screens={screens}
      initial="album"
      transition={dissolve}
      swipeBack={{ mouse: true }}
    >
      <StackOutlet />
    </StackProvider>
  );
}
