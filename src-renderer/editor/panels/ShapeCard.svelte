<!-- @component The outline or a cut, which unfolds to its dimensions and a list of its edges. -->
<script lang="ts">
  import type { Shape } from '../../../src-shared/case/schema.ts';
  import { edgeNamesOf, shapePath } from '../../../src-shared/geometry/shapes.ts';
  import { formatPoint } from '../../../src-shared/units.ts';
  import Icon from '../../kit/Icon.svelte';
  import IconButton from '../../kit/IconButton.svelte';
  import Fault from '../fields/Fault.svelte';
  import NameField from '../fields/NameField.svelte';
  import { removeCut } from '../model/cuts.ts';
  import { renameShape } from '../model/names.ts';
  import { kindOf } from '../model/path-edits.ts';
  import { draft } from '../state/draft.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import ShapeFields from './ShapeFields.svelte';

  let { shape, n }: { shape: Shape; n: number } = $props();
  const PAGE = 30;
  let listed = $state(PAGE);
  const title = $derived(n === 0 ? 'Outline' : `Cut ${n}`);
  const isOpen = $derived(workspace.openShape === n);
  const names = $derived(edgeNamesOf(shape));
  const describe = (edge: number): string =>
    shape.type === 'path' ? `${kindOf(shape.edges[edge])} to ${formatPoint(shape.edges[edge].to, 4)}` : 'edge';
</script>

<div class="shape" role="group" aria-label={title}>
  <div class="row">
    <button
      type="button"
      class="quiet grow"
      aria-expanded={isOpen}
      onclick={() => (workspace.openShape = isOpen ? undefined : n)}
    >
      <Icon name={isOpen ? 'down' : 'right'} size={12} />
      <strong>{title}</strong>
      <span class="muted ellipsis">{[shape.type, shape.name].filter(Boolean).join(' · ')}</span>
    </button>
    {#if n > 0}<IconButton
        icon="trash"
        label="Remove {title}"
        onclick={() => draft.edit((problem) => removeCut(problem, n))}
      />{/if}
  </div>
  {#if isOpen}
    <div class="fields stack">
      <Fault path={shapePath(n)} />
      <NameField
        label="Name of the shape"
        value={shape.name}
        apply={(problem, name) => renameShape(problem, n, name)}
      />
      <ShapeFields {shape} {n} />
      <div>
        {#each names.slice(0, listed) as name, edge (edge)}
          <button
            type="button"
            class="quiet edge"
            onclick={() => (workspace.selection = { kind: 'edge', shape: n, edge })}
          >
            <span class="grow ellipsis">{name || 'Unnamed'}</span>
            <span class="hint">{describe(edge)}</span>
            <Icon name="right" size={12} />
          </button>
        {/each}
      </div>
      {#if names.length > listed}
        <button type="button" onclick={() => (listed += 10 * PAGE)}>Show more of the {names.length} edges</button>
      {/if}
    </div>
  {/if}
</div>

<style>
  .shape {
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
  }

  .quiet {
    justify-content: flex-start;
    padding: 0 6px;
    text-align: left;
  }

  .fields {
    gap: 5px;
    padding: 4px 8px 6px;
  }

  .edge {
    display: flex;
    width: calc(100% + 12px);
    margin: 0 -6px;
  }
</style>
