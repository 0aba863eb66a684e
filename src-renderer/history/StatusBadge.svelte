<script lang="ts">
  import type { Status } from '../../src-shared/history.ts';
  import { STATUS_WORDS } from './wording.ts';

  let { status }: { status: Status } = $props();
</script>

<span class="badge tone-{STATUS_WORDS[status].tone}">{STATUS_WORDS[status].label}</span>
