<!-- @component Turns a tensile test or a table, from a file or pasted, into a material in MPa. -->
<script lang="ts">
  import type { MaterialSpec } from '../../src-shared/case/schema.ts';
  import type { CurveOptions, CurvePreview } from '../../src-shared/tensile.ts';
  import { formatNumber } from '../../src-shared/units.ts';
  import { json, upload } from '../api/client.ts';
  import { follow } from '../editor/state/follow.svelte.ts';
  import { formatCount } from '../history/wording.ts';
  import Dialog from '../kit/Dialog.svelte';
  import { pickFile } from '../kit/download.ts';
  import Notice from '../kit/Notice.svelte';
  import NumberField from '../kit/NumberField.svelte';
  import { messageOf } from '../kit/toasts.svelte.ts';
  import ColumnTable from './ColumnTable.svelte';
  import CurveResult from './CurveResult.svelte';

  interface Props {
    file?: File;
    /** Of the open case, in MPa: offered when the data give none. */
    modulus: number;
    onimport: (material: MaterialSpec) => void;
    onclose: () => void;
  }

  let { file, modulus, onimport, onclose }: Props = $props();
  const SPECIMEN = [
    { option: 'area', label: 'Cross-section', unit: 'mm²' },
    { option: 'gaugeLength', label: 'Gauge length', unit: 'mm' },
    { option: 'modulus', label: "Young's modulus", unit: 'MPa' },
  ] as const;

  type Request = { file?: File; options: CurveOptions };
  let request = $derived<Request>({ file, options: {} });
  let reading = $state.raw<{ request?: Request; preview?: CurvePreview; failure?: string }>({});
  const { preview, failure } = $derived(reading.request?.file === request.file ? reading : {});
  const curve = $derived(reading.request === request && !failure ? preview?.curve : undefined);
  /** The user's choices show at once, before the file has been read again. */
  const columns = $derived(
    (preview?.columns ?? []).map((column, i) => {
      const { role, unit } = request.options.columns?.[i] ?? column;
      return { ...column, role, unit: unit ?? (role === column.role ? column.unit : undefined) };
    }),
  );
  const asks = (option: keyof CurveOptions): boolean =>
    preview?.questions.some((question) => question.option === option) ?? false;

  async function read(asked: Request): Promise<void> {
    if (!asked.file) return;
    try {
      const query = new URLSearchParams({ options: JSON.stringify(asked.options) });
      reading = { request: asked, preview: await json<CurvePreview>(upload(`import-curve?${query}`, asked.file)) };
    } catch (error) {
      // The columns stay on show, since a wrong choice among them may be the cause.
      reading = { request: asked, preview, failure: messageOf(error) };
    }
  }
  follow(() => request, read, 150);

  const answer = (options: CurveOptions): void =>
    void (request = { ...request, options: { ...request.options, ...options } });
  const take = (chosen?: File): void => void (request = chosen ? { file: chosen, options: {} } : request);

  function placeholderOf(option: (typeof SPECIMEN)[number]['option']): string {
    const stated = preview?.stated[option];
    if (asks(option)) return 'Needed';
    if (option === 'modulus') return 'From the data';
    return stated ? `${formatNumber(stated, 6)} (file)` : 'Not needed';
  }
</script>

<Dialog title="Import a material curve" {onclose} width={1040}>
  <div class="columns">
    <div class="stack">
      <div class="row">
        <span class="grow ellipsis">
          <strong>{request.file?.name ?? 'No file yet'}</strong>
          {#if preview}<span class="hint">{formatCount(preview.rows)} rows</span>{/if}
        </span>
        <button type="button" onclick={async () => take(await pickFile(''))}>Choose a file…</button>
      </div>
      {#if !request.file || request.file.name === 'Pasted cells'}
        <textarea
          aria-label="Pasted cells"
          placeholder="Or paste cells from a spreadsheet here"
          rows={preview ? 3 : 10}
          oninput={(event) => take(new File([event.currentTarget.value], 'Pasted cells'))}></textarea>
      {/if}
      {#if preview}
        <h3 class="section-title">Columns</h3>
        <ColumnTable {columns} onchange={(chosen) => answer({ columns: chosen })} />
        <h3 class="section-title">Specimen</h3>
        {#each SPECIMEN as { option, label, unit } (option)}
          <NumberField
            {label}
            {unit}
            value={request.options[option]}
            optional
            positive
            placeholder={placeholderOf(option)}
            onchange={(value) => answer({ [option]: value })}
            onclear={() => answer({ [option]: undefined })}
          />
        {/each}
      {/if}
    </div>

    <div class="stack">
      {#if failure}
        <Notice tone="danger">{failure}</Notice>
      {:else if preview?.curve}
        <CurveResult curve={preview.curve} plots={preview.plots} />
      {:else if preview}
        {#each preview.questions as { message }, i (i)}<Notice tone="warning">{message}</Notice>{/each}
        <div class="row">
          {#if asks('modulus')}
            <button type="button" onclick={() => answer({ modulus })}>
              Use the case's {formatNumber(modulus / 1000)} GPa
            </button>
          {/if}
          {#if asks('decimal')}
            <button type="button" onclick={() => answer({ decimal: 'comma' })}>It is a decimal mark</button>
            <button type="button" onclick={() => answer({ decimal: 'point' })}>It groups thousands</button>
          {/if}
        </div>
      {:else}
        <p class="muted">
          {request.file
            ? 'Reading…'
            : "A testing machine's export, with force or stress against travel or strain, or a ready table of stress against plastic strain. Any text or CSV form will do."}
        </p>
      {/if}
    </div>
  </div>

  {#snippet actions()}
    <span class="hint grow">The case keeps its own Poisson's ratio.</span>
    <button type="button" onclick={onclose}>Cancel</button>
    <button type="button" class="primary" disabled={!curve} onclick={() => curve && onimport(curve.material)}>
      Use this material
    </button>
  {/snippet}
</Dialog>

<style>
  .columns {
    display: grid;
    grid-template-columns: 330px minmax(0, 1fr);
    gap: 24px;
    min-height: 300px;
  }

  .stack {
    gap: 8px;
  }

  textarea {
    font: 12px var(--mono);
  }
</style>
