<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
 <context>
  <name>HypercubeEMS</name>
  <message>
   <location filename="../../plugin/report/front_page.py" />
   <source>(added)</source>
   <translation>(adicionada)</translation>
  </message>
  <message>
   <location filename="../../plugin/report/tables.py" />
   <source>(as in the table of units)</source>
   <translation>(como na tabela de viaturas)</translation>
  </message>
  <message>
   <location filename="../../ui/forms/value_ticks.py" />
   <source>(empty)</source>
   <translation>(vazio)</translation>
  </message>
  <message>
   <location filename="../../core/demand/estimation.py" />
   <source>(no type)</source>
   <translation>(sem tipo)</translation>
  </message>
  <message>
   <location filename="../../core/privacy/sharing.py" />
   <source>(not in this copy)</source>
   <translation>(não consta nesta cópia)</translation>
  </message>
  <message>
   <location filename="../../plugin/report/tables.py" />
   <source>(off duty)</source>
   <translation>(fora de plantão)</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/units.py" />
   <source>(pinned)</source>
   <translation>(fixada)</translation>
  </message>
  <message>
   <location filename="../../plugin/report/front_page.py" />
   <source>(withdrawn)</source>
   <translation>(retirada)</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/conditions_panel.py" />
   <source>100% is the scenario's own number of calls.</source>
   <translation>100% é o número de chamados do próprio cenário.</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>9 in 10 within</source>
   <translation>9 em 10 em até</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/observed.py" />
   <source>9 in 10, log (min)</source>
   <translation>9 em 10, histórico (min)</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/observed.py" />
   <source>9 in 10, model (min)</source>
   <translation>9 em 10, modelo (min)</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>90th percentile</source>
   <translation>Percentil 90</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/guesses.py" />
   <source>A better fit: {fields}.</source>
   <translation>Mais adequado: {fields}.</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/service.py" />
   <source>A call takes no more units than its rule says</source>
   <translation>Um chamado não ocupa mais viaturas do que sua regra diz</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/service.py" />
   <source>A call takes one unit</source>
   <translation>Um chamado ocupa uma só viatura</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/compare.py" />
   <source>A comparison needs a scenario besides the baseline. Drag a unit on the map, or adopt a search's plan, to make one.</source>
   <translation>Uma comparação precisa de um cenário além da referência. Para criar um, arraste uma viatura no mapa ou adote o plano de uma busca.</translation>
  </message>
  <message>
   <location filename="../../core/privacy/sharing.py" />
   <source>A copy for sharing of the study “{name}”.</source>
   <translation>Cópia para compartilhar do estudo “{name}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>A district's mean response is {model} min off on average, against {naive} min for the naive forecast that it stays as it was. Chance alone would give about {chance} min.</source>
   <translation>O tempo médio de resposta de um distrito erra em média {model} min, contra {naive} min da previsão ingênua de que nada muda. Só o acaso daria cerca de {chance} min.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>A filter on {fields}; its values are not printed</source>
   <translation>Um filtro sobre {fields}; os valores não são impressos</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>A filter, which is not printed</source>
   <translation>Um filtro, que não é impresso</translation>
  </message>
  <message>
   <location filename="../../core/study/edits.py" />
   <source>A fleet needs at least one unit. Add another before removing this.</source>
   <translation>A frota precisa de pelo menos uma viatura. Adicione outra antes de remover esta.</translation>
  </message>
  <message>
   <location filename="../../core/planning/constraints.py" />
   <source>A floor on a share of the calls must be from 0 to 1.</source>
   <translation>Um piso para uma fração dos chamados deve ficar entre 0 e 1.</translation>
  </message>
  <message>
   <location filename="../../core/search/guards.py" />
   <source>A floor on the share reached in time needs a response standard. Set one.</source>
   <translation>Um piso para a fração atendida no prazo exige um prazo de resposta. Defina um.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>A free unit waits at its site, and the dispatch rules below are always followed.</source>
   <translation>Uma viatura livre espera em seu local, e as regras de despacho abaixo são sempre seguidas.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>A further minute of road adds {factor} min to a trip, by {count} trips from stations.</source>
   <translation>Cada minuto a mais de via acrescenta {factor} min a uma viagem, segundo {count} viagens a partir de bases.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>A further minute of road adds {factor} min to a trip, by {count} trips of units that were sent on from their last scene.</source>
   <translation>Cada minuto a mais de via acrescenta {factor} min a uma viagem, segundo {count} viagens de viaturas despachadas do local do chamado anterior.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>A further minute of road is assumed to add {factor} min to a trip.</source>
   <translation>Presume-se que cada minuto a mais de via acrescente {factor} min a uma viagem.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/next_unit.py" />
   <source>A further {type} does not help, even at {site}. {change}</source>
   <translation>Mais uma {type} não ajuda, nem mesmo em {site}. {change}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/next_unit.py" />
   <source>A further {type} helps most at {site}. {change}</source>
   <translation>Mais uma {type} ajuda mais em {site}. {change}</translation>
  </message>
  <message>
   <location filename="../../core/planning/constraints.py" />
   <source>A limit on a mean response must be a number of minutes above 0.</source>
   <translation>Um limite para a resposta média deve ser um número de minutos acima de 0.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/observed.py" />
   <source>A little higher</source>
   <translation>Um pouco acima</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/observed.py" />
   <source>A little lower</source>
   <translation>Um pouco abaixo</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/guards.py" />
   <source>A plan counts as worse than today, and is ruled out, from {lost} points more calls lost, {share} points less of any other share, or a mean response {time} longer.</source>
   <translation>Um plano conta como pior que o atual, e é descartado, a partir de {lost} p.p. a mais de chamados perdidos, {share} p.p. a menos em qualquer outra fração, ou uma resposta média {time} mais longa.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/search.py" />
   <source>A response takes {after} min on average, against {before} min before.</source>
   <translation>A resposta leva {after} min em média, contra {before} min antes.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/evaluation.py" />
   <source>A response takes {mean} min on average, of which {travel} min is travel; nine in ten take at most {slow} min.</source>
   <translation>A resposta leva {mean} min em média, dos quais {travel} min são de viagem; nove em cada dez levam no máximo {slow} min.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/conditions_panel.py" />
   <source>A response within this time counts as in time, for every call type.</source>
   <translation>Uma resposta dentro deste tempo conta como no prazo, para todos os tipos de chamado.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>A response within this time counts as in time.</source>
   <translation>Uma resposta dentro deste tempo conta como no prazo.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/periods.py" />
   <source>A row of the table of periods has no name. Give it one.</source>
   <translation>Uma linha da tabela de períodos está sem nome. Dê-lhe um.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/progress_strip.py" />
   <source>A search keeps the best that it has found so far.</source>
   <translation>A busca guarda o melhor que encontrou até agora.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/unit_table.py" />
   <source>A search leaves a pinned unit where it is.</source>
   <translation>A busca deixa uma viatura fixada onde ela está.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>A short search found no clear improvement (placements tried: {count}; most units to move: {moves}).</source>
   <translation>Uma busca curta não encontrou melhoria clara (posicionamentos testados: {count}; máximo de viaturas a mover: {moves}).</translation>
  </message>
  <message>
   <location filename="../../core/demand/calls.py" />
   <source>A spreadsheet has rounded the ids in “{field}”, as in “{example}”, so calls cannot be told apart. Use the file as it was first exported.</source>
   <translation>Uma planilha arredondou os identificadores de “{field}”, como em “{example}”, e não é possível distinguir os chamados. Use o arquivo como foi exportado originalmente.</translation>
  </message>
  <message>
   <location filename="../../core/covering/infeasible.py" />
   <source>A standard of {minutes} min would do.</source>
   <translation>Um prazo de {minutes} min bastaria.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/update_inputs.py" />
   <source>A study cannot do without {name}. Take it out of CLEAR.</source>
   <translation>Um estudo não pode ficar sem {name}. Retire-o de CLEAR.</translation>
  </message>
  <message>
   <location filename="../../ui/pages/data.py" />
   <source>A synthetic town, ready to try.</source>
   <translation>Uma cidade sintética, pronta para testar.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/import_system.py" />
   <source>A system file holds the whole service. Leave the tables empty.</source>
   <translation>Um arquivo de sistema contém o serviço inteiro. Deixe as tabelas vazias.</translation>
  </message>
  <message>
   <location filename="../../ui/pages/data.py" />
   <source>A system file, or tables of rates and travel times. Needs no layers.</source>
   <translation>Um arquivo de sistema, ou tabelas de taxas e tempos de viagem. Dispensa camadas.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>A trip takes {fixed} min + {factor} × its road time, with a spread of {spread}.</source>
   <translation>Uma viagem leva {fixed} min + {factor} × seu tempo nas vias, com dispersão de {spread}.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>A trip takes {fixed} min plus {factor} times the study's travel time. The spread around that is {spread} (0: every trip takes its mean time).</source>
   <translation>Uma viagem leva {fixed} min mais {factor} vezes o tempo de viagem do estudo. A dispersão em torno disso é {spread} (0: toda viagem leva seu tempo médio).</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/study.py" />
   <source>A trip takes {modelled} min in the model but {logged} min in the log, so response times and workloads are off too. Check the fleet and the speeds, or run “Match the log”.</source>
   <translation>Uma viagem leva {modelled} min no modelo, mas {logged} min no histórico; assim, os tempos de resposta e as cargas de trabalho também estão errados. Verifique a frota e as velocidades, ou execute “Ajustar ao histórico”.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>A unit that is further away than this is never sent.</source>
   <translation>Uma viatura mais distante que isto nunca é enviada.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/answer.py" />
   <source>A unit was busy until back at base, unless a call was waiting for it.</source>
   <translation>Cada viatura ficou ocupada até voltar à base, a menos que um chamado esperasse por ela.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/measures.py" />
   <source>A unit's workload is {error} points off on average; chance alone would give about {chance}. {verdict}.</source>
   <translation>A carga de trabalho de uma viatura erra {error} p.p. em média; só o acaso daria cerca de {chance}. {verdict}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>About the same</source>
   <translation>Quase igual</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/suggestion_card.py" />
   <source>Accept</source>
   <translation>Aceitar</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/suggestion_card.py" />
   <source>Accept the suggested move</source>
   <translation>Aceitar a mudança sugerida</translation>
  </message>
  <message>
   <location filename="../../ui/pages/fleet.py" />
   <source>Add</source>
   <translation>Adicionar</translation>
  </message>
  <message>
   <location filename="../../ui/pages/fleet.py" />
   <source>Add a unit</source>
   <translation>Adicionar viatura</translation>
  </message>
  <message>
   <location filename="../../ui/map/menu.py" />
   <source>Add a unit here</source>
   <translation>Adicionar uma viatura aqui</translation>
  </message>
  <message>
   <location filename="../../ui/map/menu.py" />
   <source>Add a unit of type {type} here</source>
   <translation>Adicionar aqui uma viatura do tipo {type}</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/duty_dialog.py" />
   <source>Add other hours</source>
   <translation>Adicionar outro horário</translation>
  </message>
  <message>
   <location filename="../../core/covering/infeasible.py" />
   <source>Add sites near them, or allow {minutes} min.</source>
   <translation>Adicione locais perto deles ou permita {minutes} min.</translation>
  </message>
  <message>
   <location filename="../../ui/pages/data.py" />
   <source>Add the districts to the project, and choose them here.</source>
   <translation>Adicione os distritos ao projeto e escolha-os aqui.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/previewing.py" />
   <source>Add the stations to the project, and choose them here.</source>
   <translation>Adicione as bases ao projeto e escolha-as aqui.</translation>
  </message>
  <message>
   <location filename="../../core/covering/infeasible.py" />
   <source>Add units, ask for less reliability, or choose another model.</source>
   <translation>Adicione viaturas, peça menos confiabilidade ou escolha outro modelo.</translation>
  </message>
  <message>
   <location filename="../../ui/pages/fleet.py" />
   <source>Adds a unit like the selected one.</source>
   <translation>Adiciona uma viatura igual à selecionada.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/notes.py" />
   <source>Adjusting for travel changed the service time by more than {share} for: {units}. Check their sites and the travel times.</source>
   <translation>O ajuste às viagens alterou em mais de {share} o tempo de atendimento de: {units}. Confira os locais delas e os tempos de viagem.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/answer_view.py" />
   <source>Adopt as a scenario</source>
   <translation>Adotar como cenário</translation>
  </message>
  <message>
   <location filename="../../ui/state/reply.py" />
   <source>Adopt the plan</source>
   <translation>Adotar o plano</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>After arrival</source>
   <translation>Após a chegada</translation>
  </message>
  <message>
   <location filename="../../core/search/recommendation.py" />
   <source>After the moves</source>
   <translation>Após as mudanças</translation>
  </message>
  <message>
   <location filename="../../core/week/usual_periods.py" />
   <source>Afternoon</source>
   <translation>Tarde</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>Against the study's usual trip: less with lights and sirens, more without.</source>
   <translation>Em relação à viagem habitual do estudo: menos com luzes e sirene, mais sem elas.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>Against the units' own service times, apart from the trip. Second units add to it.</source>
   <translation>Em relação aos tempos de atendimento das próprias viaturas, sem a viagem. Segundas viaturas aumentam esse valor.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/measures.py" />
   <source>Agrees</source>
   <translation>Concorda</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/demand_tables.py" />
   <source>All</source>
   <translation>Todos</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>All busy, nobody waiting</source>
   <translation>Todas ocupadas, sem fila</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>All calls</source>
   <translation>Todos os chamados</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>All calls of a zone ask the units in the same order.</source>
   <translation>Todos os chamados de uma zona acionam as viaturas na mesma ordem.</translation>
  </message>
  <message>
   <location filename="../../ui/pages/evaluate.py" />
   <source>All figures</source>
   <translation>Indicadores</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/parameters.py" />
   <source>All files</source>
   <translation>Todos os arquivos</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/arrivals.py" />
   <source>All hours</source>
   <translation>Tempo todo</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/unit_stations.py" />
   <source>All that the log tells</source>
   <translation>Tudo o que o histórico informa</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/conditions_panel.py" />
   <source>All types</source>
   <translation>Todos</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>Allow plans that are worse than today in some way</source>
   <translation>Permitir planos piores que o atual em algum aspecto</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/backtest.py" />
   <source>Also compare the calls reached within (5, 8… min)</source>
   <translation>Comparar também a cobertura em outros tempos (min, como 5; 7,5)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>Also fitted: {parts}.</source>
   <translation>Também foram ajustados: {parts}.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/covering_inputs.py" />
   <source>Also score by simulation</source>
   <translation>Avaliar também por simulação</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/zone_inputs.py" />
   <source>Also sum the figures to these zones</source>
   <translation>Agregar os indicadores também nestas zonas</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/road_inputs.py" />
   <source>Always</source>
   <translation>Sempre</translation>
  </message>
  <message>
   <location filename="../../ui/pages/ask.py" />
   <source>An earlier answer. {subject}, as it was then.</source>
   <translation>Resposta anterior. {subject}, como estava então.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/system_columns.py" />
   <source>An earlier row has the same. Keep one.</source>
   <translation>Uma linha anterior tem o mesmo valor. Mantenha uma.</translation>
  </message>
  <message>
   <location filename="../../core/privacy/sharing.py" />
   <source>An earlier version drew this study's clusters around the calls themselves, and the shapes of those with few calls give their places away. Build the study again, and share that.</source>
   <translation>Uma versão anterior desenhou os agrupamentos deste estudo em torno dos próprios chamados, e a forma dos que têm poucos chamados revela onde eles ocorreram. Crie o estudo de novo e compartilhe o novo.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>Another row of a call</source>
   <translation>Outra linha de um chamado</translation>
  </message>
  <message>
   <location filename="../../ui/workbench.py" />
   <source>Answer: {subject}</source>
   <translation>Resposta: {subject}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/evaluation.py" />
   <source>Approximate</source>
   <translation>Aproximado</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/evaluation.py" />
   <source>Approximate hypercube model</source>
   <translation>Modelo hipercubo aproximado</translation>
  </message>
  <message>
   <location filename="../../ui/pages/evaluate.py" />
   <source>Approximate; refining…</source>
   <translation>Aproximado; refinando…</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>Arrivals of the later days that were stamped late, and are left out: {count}.</source>
   <translation>Chegadas dos últimos dias registradas com atraso e deixadas de fora: {count}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>Arrivals that were stamped only when the crew left or came free, and are left out: {count}.</source>
   <translation>Chegadas registradas só quando a equipe saiu do local ou foi liberada, e deixadas de fora: {count}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>As calls grow</source>
   <translation>Com o aumento dos chamados</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>As choice {rank}</source>
   <translation>Como {rank}ª opção</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/travel_inputs.py" />
   <source>As its header says, or else minutes</source>
   <translation>Como diz o cabeçalho, ou então minutos</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/simulation_inputs.py" />
   <source>As the log suggests</source>
   <translation>Como o histórico indica</translation>
  </message>
  <message>
   <location filename="../../core/study/updating.py" />
   <source>As the stations' layer has it</source>
   <translation>Como na camada de bases</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/export.py" />
   <source>As this computer's Excel expects</source>
   <translation>Como o Excel deste computador espera</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>Assumed</source>
   <translation>Suposto</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>Assumption</source>
   <translation>Hipótese</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>Assumptions that hold well enough: {passed}. That do not: {failed}. Open: {rest}.</source>
   <translation>Hipóteses que conferem o bastante: {passed}. Que não conferem: {failed}. Em aberto: {rest}.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/simulation_inputs.py" />
   <source>At a constant rate</source>
   <translation>A uma taxa constante</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/unit_table.py" />
   <source>At base</source>
   <translation>Na base</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>At least one unit type must serve these calls.</source>
   <translation>Pelo menos um tipo de viatura deve atender estes chamados.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>At mean rates each period of a plan is a steady state of its own, so these plans differ also through their periods. Compare them over the week.</source>
   <translation>Com as taxas médias, cada período de um plano é um regime estacionário próprio, por isso estes planos diferem também pelos seus períodos. Compare-os ao longo da semana.</translation>
  </message>
  <message>
   <location filename="../../core/search/feasibility.py" />
   <source>At most {most} moves are allowed, but {needed} units must leave sites that have no room for them or do not take their type. Allow more moves, or change the sites' limits.</source>
   <translation>São permitidas no máximo {most} mudanças, mas {needed} viaturas têm de sair de locais sem vaga para elas ou que não aceitam seu tipo. Permita mais mudanças ou altere os limites dos locais.</translation>
  </message>
  <message>
   <location filename="../../core/covering/infeasible.py" />
   <source>At the present standard it takes {units} on duty.</source>
   <translation>Com o prazo atual, é preciso ter {units} de plantão.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/sheets.py" />
   <source>Atom</source>
   <translation>Átomo</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>Atoms</source>
   <translation>Átomos</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/comparison.py" />
   <source>Atoms that gain: {gain}. Atoms that lose: {lose}.</source>
   <translation>Átomos que ganham: {gain}. Átomos que perdem: {lose}.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/study_sheets.py" />
   <source>Atoms: calls a day</source>
   <translation>Átomos: chamados por dia</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/study.py" />
   <source>Atoms: {atoms}. Sites: {sites}. Units: {units}. Calls an hour: {rate}.</source>
   <translation>Átomos: {atoms}. Locais: {sites}. Viaturas: {units}. Chamados por hora: {rate}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/study.py" />
   <source>Atoms: {atoms}. Sites: {sites}. Units: {units}. Calls used: {calls}, or {rate} an hour.</source>
   <translation>Átomos: {atoms}. Locais: {sites}. Viaturas: {units}. Chamados usados: {calls}, ou {rate} por hora.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/evaluation.py" />
   <source>Automatic</source>
   <translation>Automático</translation>
  </message>
  <message>
   <location filename="../../ui/pages/evaluate.py" />
   <source>Automatic: the approximation, then a better method if there is one.</source>
   <translation>Automático: a aproximação e, depois, um método melhor, se houver.</translation>
  </message>
  <message>
   <location filename="../../ui/sample.py" />
   <source>Avenue</source>
   <translation>Avenida</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>Back-test</source>
   <translation>Teste retrospectivo</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/backtest.py" />
   <source>Back-test on the log</source>
   <translation>Teste retrospectivo com o histórico</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>Bases</source>
   <translation>Bases</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/covering_inputs.py" />
   <source>Bases that stay open (separated by commas)</source>
   <translation>Bases que ficam abertas (separadas por vírgula)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/grid.py" />
   <source>Bases: {count}</source>
   <translation>Bases: {count}</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>Basic: shake, then descend</source>
   <translation>Básica: perturbação e descida</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/optimize.py" />
   <source>Before and after</source>
   <translation>Antes e depois</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>Best improvement</source>
   <translation>Maior melhoria</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/best_moves.py" />
   <source>Best moves</source>
   <translation>Melhores mudanças</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>Best placement</source>
   <translation>Melhor posicionamento</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/best_moves.py" />
   <source>Best plan</source>
   <translation>Melhor plano</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/next_unit.py" />
   <source>Best site by unit type</source>
   <translation>Melhor local por tipo de viatura</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/search.py" />
   <source>Best so far</source>
   <translation>Melhor até agora</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/search.py" />
   <source>Best so far, by the approximation</source>
   <translation>Melhor, pela aproximação</translation>
  </message>
  <message>
   <location filename="../../core/search/vns.py" />
   <source>Best so far: {value}</source>
   <translation>Melhor até agora: {value}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/best_moves.py" />
   <source>Best {count}-move plan ({moves}): {value}.</source>
   <translation>Melhor plano movendo {count} ({moves}): {value}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Better</source>
   <translation>Melhor</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/observed.py" />
   <source>Beyond chance</source>
   <translation>Além do acaso</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/demand.py" />
   <source>Beyond weekday, month and chance, a day's demand varies by about {share}.</source>
   <translation>Além do dia da semana, do mês e do acaso, a demanda diária varia cerca de {share}.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tiles.py" />
   <source>Borders of atoms</source>
   <translation>Limites dos átomos</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/road_inputs.py" />
   <source>Bridge field</source>
   <translation>Campo de ponte</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/update_study.py" />
   <source>Brings a study up to date with a newer call log, corrected roads or any other input, and keeps its fleet, rules and scenarios.

Whatever is left empty stays as it was, and is read again from where it lay. The log says what changed, and what could not be carried over. The output may be the study itself.</source>
   <translation>Atualiza um estudo com um histórico mais recente, vias corrigidas ou qualquer outra entrada, e mantém sua frota, suas regras e seus cenários.

O que ficar vazio permanece como estava, e é lido de novo de onde estava. O registro diz o que mudou e o que não pôde ser mantido. A saída pode ser o próprio estudo.</translation>
  </message>
  <message>
   <location filename="../../ui/pages/data.py" />
   <source>Build a study from this project's layers</source>
   <translation>Criar um estudo com as camadas do projeto</translation>
  </message>
  <message>
   <location filename="../../ui/dock.py" />
   <source>Build or open a study to compare, check and report.</source>
   <translation>Crie ou abra um estudo para comparar, conferir e gerar relatórios.</translation>
  </message>
  <message>
   <location filename="../../ui/dock.py" />
   <source>Build or open a study to find better places for units.</source>
   <translation>Crie ou abra um estudo para encontrar locais melhores para as viaturas.</translation>
  </message>
  <message>
   <location filename="../../ui/pages/evaluate.py" />
   <source>Build or open a study to see how its ambulances perform.</source>
   <translation>Crie ou abra um estudo para ver o desempenho das ambulâncias.</translation>
  </message>
  <message>
   <location filename="../../ui/pages/fleet.py" />
   <source>Build or open a study to see its fleet here.</source>
   <translation>Crie ou abra um estudo para ver a frota aqui.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/build_study.py" />
   <source>Build study</source>
   <translation>Criar estudo</translation>
  </message>
  <message>
   <location filename="../../ui/pages/data.py" />
   <source>Build study…</source>
   <translation>Criar estudo…</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/groups.py" />
   <source>Building and evaluating</source>
   <translation>Criar e avaliar</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/exact/model.py" />
   <source>Building the exact model</source>
   <translation>Montando o modelo exato</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>Built from these layers: {names}.</source>
   <translation>Criado a partir destas camadas: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Busiest unit</source>
   <translation>Mais ocupada</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/simulation_inputs.py" />
   <source>Busy until back at base</source>
   <translation>Ocupada até voltar à base</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/service.py" />
   <source>Busy {share} of the time; {calls} calls a day; mean travel {minutes} min.</source>
   <translation>Ocupada {share} do tempo; {calls} chamados por dia; viagem média de {minutes} min.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/demand_tables.py" />
   <source>By</source>
   <translation>Por</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest_sheets.py" />
   <source>By call type and time of day</source>
   <translation>Por tipo de chamado e hora do dia</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>By call type: {shares}.</source>
   <translation>Por tipo de chamado: {shares}.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/simulation_inputs.py" />
   <source>By hour and weekday</source>
   <translation>Por hora e dia da semana</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/week.py" />
   <source>By hour, the share in time runs from {worst} ({day} {hour}) to {best}.</source>
   <translation>Conforme a hora, a fração no prazo vai de {worst} ({day} {hour}) a {best}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/times.py" />
   <source>By its name and its place in time, “{field}” is {likelier}, not {parameter}.</source>
   <translation>Pelo nome e pela ordem no tempo, “{field}” é {likelier}, e não {parameter}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>By the filter</source>
   <translation>Pelo filtro</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>By the hypercube model</source>
   <translation>Pelo modelo hipercubo</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/field_choices.py" />
   <source>By the values, these would fit: {fields}.</source>
   <translation>Pelos valores, estes serviriam: {fields}.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/conditions_panel.py" />
   <source>By type</source>
   <translation>Por tipo</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>CRS of X and Y, if not WGS 84</source>
   <translation>SRC de X e Y, se não for WGS 84</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>Calibrated</source>
   <translation>Calibrado</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>Calibrated travel</source>
   <translation>Viagens calibradas</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>Calibration of travel</source>
   <translation>Calibração das viagens</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/model_settings.py" />
   <source>Calibration: a unit that has to drive further stays busy for longer.</source>
   <translation>Calibração: uma viatura que precisa ir mais longe fica ocupada por mais tempo.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>Call</source>
   <translation>Chamado</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>Call handling and turn-out, before the unit starts to travel.</source>
   <translation>Regulação e mobilização, antes de a viatura sair.</translation>
  </message>
  <message>
   <location filename="../../ui/forms/preview_panel.py" />
   <source>Call id</source>
   <translation>Id do chamado</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Call id, if there is a row for each unit sent</source>
   <translation>Identificador do chamado, se há uma linha por viatura enviada</translation>
  </message>
  <message>
   <location filename="../../ui/forms/build_form.py" />
   <source>Call log</source>
   <translation>Histórico de chamados</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/sharing.py" />
   <source>Call type</source>
   <translation>Tipo de chamado</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/simulate.py" />
   <source>Calls</source>
   <translation>Chamados</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Calls (points or a table)</source>
   <translation>Chamados (pontos ou tabela)</translation>
  </message>
  <message>
   <location filename="../../ui/sample.py" />
   <source>Calls (synthetic)</source>
   <translation>Chamados (sintéticos)</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Calls a day</source>
   <translation>Chamados por dia</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/areas.py" />
   <source>Calls a day in the area</source>
   <translation>Chamados por dia na área</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>Calls a day out of reach</source>
   <translation>Chamados por dia fora de alcance</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/demand.py" />
   <source>Calls a day range from {low} ({quiet}) to {high} ({busy}).</source>
   <translation>Os chamados por dia vão de {low} ({quiet}) a {high} ({busy}).</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/totals.py" />
   <source>Calls a day: {rate}.</source>
   <translation>Chamados por dia: {rate}.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Calls a year per 1,000 people, with no log</source>
   <translation>Chamados por ano a cada 1.000 habitantes, sem histórico</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>Calls an hour</source>
   <translation>Chamados por hora</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/demand.py" />
   <source>Calls an hour range from {low} at {quiet} to {high} at {busy}.</source>
   <translation>Os chamados por hora vão de {low} ({quiet}) a {high} ({busy}).</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/demand_tables.py" />
   <source>Calls an hour through the week</source>
   <translation>Chamados por hora ao longo da semana</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/week.py" />
   <source>Calls and units</source>
   <translation>Chamados e viaturas</translation>
  </message>
  <message>
   <location filename="../../core/simulation/replication.py" />
   <source>Calls are too rare to simulate. Check the rates and the demand factor.</source>
   <translation>Os chamados são raros demais para simular. Confira as taxas e o fator de demanda.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/simulation_inputs.py" />
   <source>Calls arrive</source>
   <translation>Chegada dos chamados</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/arrivals.py" />
   <source>Calls arrive at random (Poisson)</source>
   <translation>Os chamados chegam ao acaso (Poisson)</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>Calls arrive at random, at the mean rate of the period. Figures are long-run means.</source>
   <translation>Os chamados chegam ao acaso, à taxa média do período. Os indicadores são médias de longo prazo.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>Calls arrive at random. Their rates, the units on duty and the speed of the roads change by the hour, and figures are long-run means over all those hours' calls.</source>
   <translation>Os chamados chegam ao acaso. Suas taxas, as viaturas de plantão e a velocidade nas vias mudam a cada hora, e os indicadores são médias de longo prazo dos chamados de todas essas horas.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/answer.py" />
   <source>Calls arrived at a constant rate.</source>
   <translation>Os chamados chegaram a uma taxa constante.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/answer.py" />
   <source>Calls arrived by hour and weekday, as in the log.</source>
   <translation>Os chamados chegaram por hora e dia da semana, como no histórico.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/study_card.py" />
   <source>Calls by atom, and what the build left out or repaired.</source>
   <translation>Chamados por átomo, e o que foi excluído ou reparado ao criar o estudo.</translation>
  </message>
  <message>
   <location filename="../../ui/forms/hour_bars.py" />
   <source>Calls by hour of the day: up to {most}</source>
   <translation>Chamados por hora do dia: até {most}</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/arrivals.py" />
   <source>Calls come in bunches, so real waits are longer than modelled. If one incident has several rows, build the study with the call id. Else replay the log in the simulation.</source>
   <translation>Os chamados vêm em rajadas, por isso as esperas reais são maiores que as do modelo. Se uma ocorrência tem várias linhas, crie o estudo com o identificador do chamado. Se não, reproduza o histórico na simulação.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>Calls covered</source>
   <translation>Chamados cobertos</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/sheets.py" />
   <source>Calls covered on paper</source>
   <translation>Chamados cobertos no papel</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/covering_inputs.py" />
   <source>Calls covered that an hour of relocating is worth (Andrade–Cunha)</source>
   <translation>Chamados cobertos que uma hora de realocação vale (Andrade–Cunha)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>Calls grow only in: {atoms}.</source>
   <translation>Os chamados crescem só em: {atoms}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>Calls just outside the districts, given to the nearest atom: {count}.</source>
   <translation>Chamados um pouco fora dos distritos, atribuídos ao átomo mais próximo: {count}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>Calls left out on both sides, since no unit of the fleet took them: {count}.</source>
   <translation>Chamados excluídos dos dois lados, pois nenhuma viatura da frota os atendeu: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/approximate/model.py" />
   <source>Calls of several priorities often fill the queue. The approximation can be far off for the waits of each priority: check them with the simulation.</source>
   <translation>Chamados de várias prioridades lotam a fila com frequência. A aproximação pode errar muito a espera de cada prioridade: confira com a simulação.</translation>
  </message>
  <message>
   <location filename="../../core/search/objective.py" />
   <source>Calls of type “{type}” have no response standard, so their coverage is unknown. Set a standard in minutes.</source>
   <translation>Os chamados do tipo “{type}” não têm prazo de resposta, por isso sua cobertura é desconhecida. Defina um prazo em minutos.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/comparison.py" />
   <source>Calls reached</source>
   <translation>Chamados alcançados</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/atoms.py" />
   <source>Calls reached in time</source>
   <translation>Chamados alcançados no prazo</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/zones.py" />
   <source>Calls reached in time, by zone</source>
   <translation>Chamados alcançados no prazo, por zona</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/measures.py" />
   <source>Calls reached within {time}</source>
   <translation>Cobertura em {time}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>Calls simulated</source>
   <translation>Chamados simulados</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>Calls that could not be placed and were left out: {count} ({share}). Their rows are in the layer of rejected calls ({reasons}).</source>
   <translation>Chamados que não puderam ser localizados e ficaram de fora: {count} ({share}). Suas linhas estão na camada de chamados rejeitados ({reasons}).</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tables.py" />
   <source>Calls that need several units</source>
   <translation>Chamados que exigem várias viaturas</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/fleet_size.py" />
   <source>Calls to reach in time (%)</source>
   <translation>Chamados a alcançar no prazo (%)</translation>
  </message>
  <message>
   <location filename="../../plugin/report/checks.py" />
   <source>Calls used</source>
   <translation>Chamados usados</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>Calls whose X and Y were exchanged, and put right: {count}.</source>
   <translation>Chamados com X e Y trocados, que foram corrigidos: {count}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>Calls whose time is missing, unreadable or far from all others: {count}. They still count as demand.</source>
   <translation>Chamados com hora ausente, ilegível ou distante de todas as outras: {count}. Eles ainda contam como demanda.</translation>
  </message>
  <message>
   <location filename="../../ui/pages/data.py" />
   <source>Cancel</source>
   <translation>Cancelar</translation>
  </message>
  <message>
   <location filename="../../core/progress.py" />
   <source>Cancelled. Nothing was changed.</source>
   <translation>Cancelado. Nada foi alterado.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/sites.py" />
   <source>Candidate site</source>
   <translation>Local candidato</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/site_inputs.py" />
   <source>Candidate sites</source>
   <translation>Locais candidatos</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/candidate_inputs.py" />
   <source>Candidate sites from a layer, instead of those above</source>
   <translation>Locais candidatos de uma camada, em vez dos acima</translation>
  </message>
  <message>
   <location filename="../../ui/sample.py" />
   <source>Candidates (synthetic)</source>
   <translation>Candidatos (sintéticos)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Cannot keep up</source>
   <translation>Não dá conta</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>Cap on any unit's workload (%)</source>
   <translation>Teto da carga de trabalho por viatura (%)</translation>
  </message>
  <message>
   <location filename="../../core/planning/constraints.py" />
   <source>Capacities, the most moves and the most new stations must be whole numbers from 0.</source>
   <translation>As capacidades, o máximo de mudanças e o máximo de novas bases devem ser números inteiros a partir de 0.</translation>
  </message>
  <message>
   <location filename="../../core/demand/atoms.py" />
   <source>Cell {n}</source>
   <translation>Célula {n}</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Chance of waiting</source>
   <translation>Chance de espera</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Chance that all are busy</source>
   <translation>Chance de todas estarem ocupadas</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Chance that all are idle</source>
   <translation>Chance de todas estarem livres</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/covering_inputs.py" />
   <source>Chance wanted of a free unit in reach (%; MALP, Andrade–Cunha)</source>
   <translation>Chance desejada de viatura livre ao alcance (%; MALP, Andrade–Cunha)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/sheets.py" />
   <source>Change</source>
   <translation>Alteração</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/change.py" />
   <source>Change (min)</source>
   <translation>Variação (min)</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/change.py" />
   <source>Change by zone: {name}</source>
   <translation>Variação por zona: {name}</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/change.py" />
   <source>Change in calls in time: {name}</source>
   <translation>Variação dos chamados no prazo: {name}</translation>
  </message>
  <message>
   <location filename="../../plugin/report/maps.py" />
   <source>Change in calls reached in time</source>
   <translation>Variação dos chamados no prazo</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/change.py" />
   <source>Change in response: {name}</source>
   <translation>Variação da resposta: {name}</translation>
  </message>
  <message>
   <location filename="../../plugin/report/maps.py" />
   <source>Change in the mean response</source>
   <translation>Variação da resposta média</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/model_settings.py" />
   <source>Change the calibration</source>
   <translation>Alterar a calibração</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/model_settings.py" />
   <source>Change the demand</source>
   <translation>Alterar a demanda</translation>
  </message>
  <message>
   <location filename="../../ui/pages/fleet.py" />
   <source>Change the hours on duty</source>
   <translation>Alterar o horário de plantão</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/model_settings.py" />
   <source>Change the queue</source>
   <translation>Alterar a fila</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>Change the rule for {type}</source>
   <translation>Alterar a regra de {type}</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/model_settings.py" />
   <source>Change the spread</source>
   <translation>Alterar a dispersão</translation>
  </message>
  <message>
   <location filename="../../ui/map/menu.py" />
   <source>Change {unit} to type {type}</source>
   <translation>Mudar {unit} para o tipo {type}</translation>
  </message>
  <message>
   <location filename="../../plugin/report/tables.py" />
   <source>Change: {figure}</source>
   <translation>Variação: {figure}</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/simulate.py" />
   <source>Check by simulation</source>
   <translation>Conferir por simulação</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>Check that the fleet, its hours and its rules are those of these days.</source>
   <translation>Confira se a frota, seus horários e suas regras são os desses dias.</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/arrivals.py" />
   <source>Check that the log is complete, and replay it in the simulation.</source>
   <translation>Confira se o histórico está completo e reproduza-o na simulação.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/check_assumptions.py" />
   <source>Check the assumptions</source>
   <translation>Verificar as hipóteses</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/observed.py" />
   <source>Check the fleet, its hours, the dispatch rules and any times that were typed in, and run “Match the log” again; or run it with “Take the fleet from the log too”.</source>
   <translation>Verifique a frota, seus horários, as regras de despacho e os tempos digitados, e execute “Ajustar ao histórico” de novo; ou execute-o com “Obter também a frota do histórico”.</translation>
  </message>
  <message>
   <location filename="../../core/search/sizing.py" />
   <source>Checking a fleet in the simulator…</source>
   <translation>Conferindo uma frota no simulador…</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/groups.py" />
   <source>Checking the model</source>
   <translation>Conferir o modelo</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>Checks of the assumptions</source>
   <translation>Verificação das hipóteses</translation>
  </message>
  <message>
   <location filename="../../ui/forms/value_ticks.py" />
   <source>Choose a field</source>
   <translation>Escolha um campo</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_inputs.py" />
   <source>Choose a layer of districts.</source>
   <translation>Escolha uma camada de distritos.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/export.py" />
   <source>Choose a study or a file of results, and at least one format.</source>
   <translation>Escolha um estudo ou um arquivo de resultados, e pelo menos um formato.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/preview.py" />
   <source>Choose one. These all fit, and differ: {fields}.</source>
   <translation>Escolha um. Todos estes servem, e diferem entre si: {fields}.</translation>
  </message>
  <message>
   <location filename="../../ui/forms/preview_panel.py" />
   <source>Choose the districts to see what will be read.</source>
   <translation>Escolha os distritos para ver o que será lido.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/atom_shapes.py" />
   <source>Choose the field of the layer “{layer}” that has the atom ids.</source>
   <translation>Escolha o campo da camada “{layer}” com os identificadores dos átomos.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_inputs.py" />
   <source>Choose the field of “{layer}” with the time of each call (TIME_FIELD).</source>
   <translation>Escolha o campo de “{layer}” com a hora de cada chamado (TIME_FIELD).</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/unit_stations.py" />
   <source>Choose the fields of “{layer}” with the unit and the station.</source>
   <translation>Escolha os campos de “{layer}” com a viatura e a base.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/layer_dialog.py" />
   <source>Choose the stations, or a table with a row for each unit. Its units replace the scenario's; you can undo this.</source>
   <translation>Escolha as bases, ou uma tabela com uma linha por viatura. Essas viaturas substituem as do cenário; é possível desfazer.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/locate.py" />
   <source>Chooses bases and places the units with a covering model, once or by period. The hypercube model then scores the plan, since coverage on paper flatters it. Stop it at any time to keep the best plan so far.

A search always gives a plan, and an integer solver proves it best or bounds it. A plan that loses to the current one is refined by the hypercube search.</source>
   <translation>Escolhe bases e posiciona as viaturas com um modelo de cobertura, em posição fixa ou por período. Depois o modelo hipercubo avalia o plano, pois a cobertura no papel é otimista. Interrompa quando quiser para ficar com o melhor plano até então.

Uma busca sempre fornece um plano, e um solver de programação inteira prova que ele é ótimo ou dá um limitante. Um plano que perde para o atual é refinado pela busca pelo hipercubo.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/chart_view.py" />
   <source>Click a point to load that plan as a scenario.</source>
   <translation>Clique em um ponto para carregar esse plano como cenário.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/inspector.py" />
   <source>Close</source>
   <translation>Fechar</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/road_inputs.py" />
   <source>Close gaps between roads up to (m)</source>
   <translation>Fechar falhas entre vias de até (m)</translation>
  </message>
  <message>
   <location filename="../../core/demand/atoms.py" />
   <source>Cluster {n}</source>
   <translation>Agrupamento {n}</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Clusters of calls</source>
   <translation>Agrupamentos de chamados</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>Code</source>
   <translation>Código</translation>
  </message>
  <message>
   <location filename="../../ui/sample.py" />
   <source>Collector</source>
   <translation>Via coletora</translation>
  </message>
  <message>
   <location filename="../../plugin/report/tables.py" />
   <source>Columns marked “after” are for “{name}”, and the others for “{baseline}”.</source>
   <translation>As colunas marcadas com “depois” são de “{name}”, e as outras, de “{baseline}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/export.py" />
   <source>Commas, with a decimal point</source>
   <translation>Vírgulas, com ponto decimal</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/compare.py" />
   <source>Compare scenarios</source>
   <translation>Comparar cenários</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/simulate.py" />
   <source>Compare with</source>
   <translation>Comparar com</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/comparison.py" />
   <source>Compared with {name}</source>
   <translation>Comparado com {name}</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/five_plans.py" />
   <source>Compares five plans: the current one, then its bases and free bases, each with the units placed once and by period.

A plan that loses to the current one is refined by the hypercube search. Only the simulation counts the time that units spend relocating.</source>
   <translation>Compara cinco planos: o atual e, com as bases atuais e com bases livres, as viaturas em posição fixa e por período.

Um plano que perde para o atual é refinado pela busca pelo hipercubo. Só a simulação conta o tempo que as viaturas gastam nas realocações.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/nearest_dispatch.py" />
   <source>Compares the current preference lists with sending the nearest free unit. No unit moves.

It tries the nearest unit of the type that is asked first now, and the nearest of any type that may take the call.</source>
   <translation>Compara as listas de preferência atuais com o envio da viatura livre mais próxima. Nenhuma viatura muda de local.

Testa a mais próxima do tipo que é acionado primeiro, e a mais próxima de qualquer tipo que possa atender o chamado.</translation>
  </message>
  <message>
   <location filename="../../ui/pages/evaluate.py" />
   <source>Compare…</source>
   <translation>Comparar…</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/groups.py" />
   <source>Comparing</source>
   <translation>Comparar</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/share_study.py" />
   <source>Comparing the figures</source>
   <translation>Comparando os indicadores</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/compare.py" />
   <source>Comparison</source>
   <translation>Comparação</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>Conditions and dispatch rules</source>
   <translation>Condições e regras de despacho</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>Coordinates are zero</source>
   <translation>Coordenadas iguais a zero</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>Coordinates exchanged, and put right</source>
   <translation>Coordenadas trocadas e corrigidas</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/share_study.py" />
   <source>Copy a study for sharing</source>
   <translation>Copiar um estudo para compartilhar</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/sharing.py" />
   <source>Copy for sharing</source>
   <translation>Cópia para compartilhar</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/study_card.py" />
   <source>Copy for sharing…</source>
   <translation>Cópia para compartilhar…</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/chart_view.py" />
   <source>Copy the chart</source>
   <translation>Copiar o gráfico</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/table_browser.py" />
   <source>Copy the table</source>
   <translation>Copiar a tabela</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>Cost</source>
   <translation>Custo</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/fleet_size.py" />
   <source>Cost of a unit (empty: all the same)</source>
   <translation>Custo de uma viatura (vazio: todas iguais)</translation>
  </message>
  <message>
   <location filename="../../ui/sample.py" />
   <source>Country road</source>
   <translation>Estrada rural</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/covering_inputs.py" />
   <source>Cover each call type with its own unit type</source>
   <translation>Cobrir cada tipo de chamado com seu tipo de viatura</translation>
  </message>
  <message>
   <location filename="../../plugin/report/figures.py" />
   <source>Coverage</source>
   <translation>Cobertura</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>Coverage against bases</source>
   <translation>Cobertura por número de bases</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>Coverage by fleet size</source>
   <translation>Cobertura por tamanho da frota</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/grid.py" />
   <source>Coverage by units and bases</source>
   <translation>Cobertura por viaturas e bases</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/notes.py" />
   <source>Coverage leaves out the call types that have no standard: {types}.</source>
   <translation>A cobertura não inclui os tipos de chamado sem prazo: {types}.</translation>
  </message>
  <message>
   <location filename="../../core/covering/request.py" />
   <source>Covering models cannot keep to floors. Use the hypercube search.</source>
   <translation>Os modelos de cobertura não respeitam pisos. Use a busca pelo hipercubo.</translation>
  </message>
  <message>
   <location filename="../../core/covering/request.py" />
   <source>Covering models cannot limit moves, new stations or workloads. Limit the bases instead, or use the hypercube search.</source>
   <translation>Os modelos de cobertura não limitam mudanças, novas bases nem cargas de trabalho. Limite o total de bases ou use a busca com o hipercubo.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/report.py" />
   <source>Credit for the data</source>
   <translation>Crédito dos dados</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/road_sheets.py" />
   <source>Crossing made a junction</source>
   <translation>Cruzamento conectado</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Current</source>
   <translation>Atual</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>Current demand</source>
   <translation>Demanda atual</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>Current fleet</source>
   <translation>Frota atual</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/nearest_dispatch.py" />
   <source>Current lists</source>
   <translation>Listas atuais</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>Current, by the model</source>
   <translation>Atual, pelo modelo</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/road_sheets.py" />
   <source>Cut-off roads</source>
   <translation>Vias isoladas</translation>
  </message>
  <message>
   <location filename="../../ui/dock.py" />
   <source>Data</source>
   <translation>Dados</translation>
  </message>
  <message>
   <location filename="../../plugin/report/checks.py" />
   <source>Data quality</source>
   <translation>Qualidade dos dados</translation>
  </message>
  <message>
   <location filename="../../ui/forms/preview_panel.py" />
   <source>Date</source>
   <translation>Data</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Date, if apart from the time</source>
   <translation>Data, se separada da hora</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/timeline.py" />
   <source>Day</source>
   <translation>Dia</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/duty_dialog.py" />
   <source>Day 07–19</source>
   <translation>Diurno 07–19</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Day first</source>
   <translation>Dia primeiro</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Days</source>
   <translation>Dias</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/demand.py" />
   <source>Days differ only by chance</source>
   <translation>Os dias só diferem por acaso</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/simulate.py" />
   <source>Days of calls to put on the map</source>
   <translation>Dias de chamados a pôr no mapa</translation>
  </message>
  <message>
   <location filename="../../plugin/report/checks.py" />
   <source>Days of the log</source>
   <translation>Dias do histórico</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/scenario_bar.py" />
   <source>Delete</source>
   <translation>Excluir</translation>
  </message>
  <message>
   <location filename="../../ui/state/session.py" />
   <source>Delete the scenario</source>
   <translation>Excluir o cenário</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/model_settings.py" />
   <source>Demand</source>
   <translation>Demanda</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>Demand by hour</source>
   <translation>Demanda por hora</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>Demand by month</source>
   <translation>Demanda por mês</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>Demand by weekday</source>
   <translation>Demanda por dia da semana</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>Demand changed between the two stretches: check the assumptions.</source>
   <translation>A demanda mudou entre os dois intervalos: verifique as hipóteses.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>Demand factor</source>
   <translation>Fator de demanda</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/study_inputs.py" />
   <source>Demand factor (1.2 means 20% more calls)</source>
   <translation>Fator de demanda (1,2 significa 20% mais chamados)</translation>
  </message>
  <message>
   <location filename="../../plugin/report/front_page.py" />
   <source>Demand factor: {factor}.</source>
   <translation>Fator de demanda: {factor}.</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/demand.py" />
   <source>Demand is the same at all hours</source>
   <translation>A demanda é igual em todas as horas</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/demand.py" />
   <source>Demand is the same in all months of the log</source>
   <translation>A demanda é igual em todos os meses do histórico</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/demand.py" />
   <source>Demand is the same on all days of the week</source>
   <translation>A demanda é igual em todos os dias da semana</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>Departure</source>
   <translation>Desvio</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/odmatrix.py" />
   <source>Destination</source>
   <translation>Destino</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/odmatrix.py" />
   <source>Destination name field</source>
   <translation>Campo do nome do destino</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/odmatrix.py" />
   <source>Destinations (empty: the origins)</source>
   <translation>Destinos (vazio: as origens)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/road_inputs.py" />
   <source>Detour factor for straight lines</source>
   <translation>Fator de desvio para linhas retas</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/figures.py" />
   <source>Difference</source>
   <translation>Diferença</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/suggestion_card.py" />
   <source>Dismiss</source>
   <translation>Dispensar</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/nearest_dispatch.py" />
   <source>Dispatch</source>
   <translation>Despacho</translation>
  </message>
  <message>
   <location filename="../../ui/pages/fleet.py" />
   <source>Dispatch rules</source>
   <translation>Regras de despacho</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>Dispatched</source>
   <translation>Despachado</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/road_sheets.py" />
   <source>Distance to the road (m)</source>
   <translation>Distância até a via (m)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>District</source>
   <translation>Distrito</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>District name</source>
   <translation>Nome do distrito</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>District name, for calls with no position</source>
   <translation>Nome do distrito, para chamados sem posição</translation>
  </message>
  <message>
   <location filename="../../ui/forms/preview_panel.py" />
   <source>District of the call</source>
   <translation>Distrito do chamado</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/districts.py" />
   <source>District {n}</source>
   <translation>Distrito {n}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/update.py" />
   <source>Districts</source>
   <translation>Distritos</translation>
  </message>
  <message>
   <location filename="../../ui/sample.py" />
   <source>Districts (synthetic)</source>
   <translation>Distritos (sintéticos)</translation>
  </message>
  <message>
   <location filename="../../ui/forms/build_form.py" />
   <source>Districts and atoms</source>
   <translation>Distritos e átomos</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/districts.py" />
   <source>Districts that share a name were kept apart and numbered: {names}.</source>
   <translation>Distritos de mesmo nome foram mantidos separados e numerados: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/totals.py" />
   <source>Districts: {count}, with {people} people.</source>
   <translation>Distritos: {count}, com {people} habitantes.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/totals.py" />
   <source>Districts: {count}.</source>
   <translation>Distritos: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/verdict.py" />
   <source>Does not hold</source>
   <translation>Não confere</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/chart_view.py" />
   <source>Double-click to enlarge.</source>
   <translation>Clique duas vezes para ampliar.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/file_kinds.py" />
   <source>Download or export the data again.</source>
   <translation>Baixe ou exporte os dados novamente.</translation>
  </message>
  <message>
   <location filename="../../ui/pages/evaluate.py" />
   <source>Drag a unit on the map. Click a unit or an atom for details; right-click for more.</source>
   <translation>Arraste uma viatura no mapa. Clique em uma viatura ou átomo para ver detalhes; botão direito para mais.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/report.py" />
   <source>Drawing the charts</source>
   <translation>Desenhando os gráficos</translation>
  </message>
  <message>
   <location filename="../../plugin/output/export/folder.py" />
   <source>Drawing the maps</source>
   <translation>Desenhando os mapas</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/simulation_inputs.py" />
   <source>Drawn from the log</source>
   <translation>Sorteados do histórico</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/units.py" />
   <source>Drawn lower by (mm)</source>
   <translation>Desenhada abaixo (mm)</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/units.py" />
   <source>Drawn to the right by (mm)</source>
   <translation>Desenhada à direita (mm)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/timeline.py" />
   <source>Drive (min)</source>
   <translation>Trajeto (min)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/road_inputs.py" />
   <source>Drive both ways on one-way streets</source>
   <translation>Trafegar nos dois sentidos em vias de mão única</translation>
  </message>
  <message>
   <location filename="../../core/simulation/pace.py" />
   <source>Driving and the stages that you gave take {needed} min, which leaves nothing of the {minutes} min service time of “{unit}”. Shorten them, give the time on scene, or simulate one stage.</source>
   <translation>As viagens e as etapas informadas levam {needed} min, e nada sobra dos {minutes} min de atendimento de “{unit}”. Reduza-as, informe o tempo na cena ou simule uma só etapa.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>Drop the lists</source>
   <translation>Descartar as listas</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/scenario_bar.py" />
   <source>Duplicate</source>
   <translation>Duplicar</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/scenario_bar.py" />
   <source>Duplicate the scenario</source>
   <translation>Duplicar o cenário</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/scenario_bar.py" />
   <source>Duplicate, rename or delete the scenario</source>
   <translation>Duplicar, renomear ou excluir o cenário</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/answer.py" />
   <source>Each call was one exponential stage, as the model assumes.</source>
   <translation>Cada chamado foi uma única etapa exponencial, como o modelo supõe.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>Each must meet the target.</source>
   <translation>Cada um deve cumprir a meta.</translation>
  </message>
  <message>
   <location filename="../../core/weekly/model.py" />
   <source>Each period is solved as if it lasted for ever. Use the simulation to see queues that carry over and the time that relocation takes.</source>
   <translation>Cada período é resolvido como se durasse para sempre. Use a simulação para ver as filas que passam de um para outro e o tempo gasto nas realocações.</translation>
  </message>
  <message>
   <location filename="../../core/study/edits.py" />
   <source>Each unit needs a name of its own. Choose another.</source>
   <translation>Cada viatura precisa de um nome só seu. Escolha outro.</translation>
  </message>
  <message>
   <location filename="../../core/covering/fleets.py" />
   <source>Each unit type needs a whole number of units, from 1 to 1,000.</source>
   <translation>Cada tipo de viatura precisa de uma quantidade inteira, de 1 a 1.000.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/answer_view.py" />
   <source>Edit the layout</source>
   <translation>Editar o layout</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>Edit the lists…</source>
   <translation>Editar as listas…</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/unit_table.py" />
   <source>Edit {unit}</source>
   <translation>Editar {unit}</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Encoding of the file, if it is misread</source>
   <translation>Codificação do arquivo, se for lido errado</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>Ended</source>
   <translation>Encerrado</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/timeline.py" />
   <source>Ends</source>
   <translation>Fim</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>Equal</source>
   <translation>Igualdade</translation>
  </message>
  <message>
   <location filename="../../ui/dock.py" />
   <source>Evaluate</source>
   <translation>Avaliar</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/evaluate.py" />
   <source>Evaluate a scenario</source>
   <translation>Avaliar um cenário</translation>
  </message>
  <message>
   <location filename="../../core/covering/contest.py" />
   <source>Evaluating “{name}”</source>
   <translation>Avaliando “{name}”</translation>
  </message>
  <message>
   <location filename="../../ui/pages/evaluate.py" />
   <source>Evaluating…</source>
   <translation>Avaliando…</translation>
  </message>
  <message>
   <location filename="../../core/week/usual_periods.py" />
   <source>Evening</source>
   <translation>Noite</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/covering_inputs.py" />
   <source>Every 3 hours</source>
   <translation>A cada 3 horas</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/covering_inputs.py" />
   <source>Every 6 hours</source>
   <translation>A cada 6 horas</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/covering_inputs.py" />
   <source>Every 8 hours, each weekday apart</source>
   <translation>A cada 8 horas, por dia da semana</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/service_inputs.py" />
   <source>Every call asks the nearest free unit of any type. Change that in the rules.</source>
   <translation>Todo chamado aciona a viatura livre mais próxima, de qualquer tipo. Altere isso nas regras.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/fleet_size.py" />
   <source>Every call type must meet the target</source>
   <translation>Cada tipo de chamado deve cumprir a meta</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/scenario_bar.py" />
   <source>Every change is saved in the study at once.</source>
   <translation>Cada alteração é salva no estudo na hora.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/timeline.py" />
   <source>Every day</source>
   <translation>Todos os dias</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/covering_inputs.py" />
   <source>Every hour</source>
   <translation>A cada hora</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>Every scenario of the study now uses these times. Earlier results are out of date.</source>
   <translation>Todos os cenários do estudo agora usam estes tempos. Os resultados anteriores estão desatualizados.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>Every trip takes just the study's travel time, whatever the traffic.</source>
   <translation>Toda viagem leva exatamente o tempo de viagem do estudo, qualquer que seja o trânsito.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/evaluation.py" />
   <source>Exact</source>
   <translation>Exato</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/evaluation.py" />
   <source>Exact hypercube model</source>
   <translation>Modelo hipercubo exato</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/simulation_inputs.py" />
   <source>Exponential</source>
   <translation>Exponencial</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/export.py" />
   <source>Export layers, tables and maps</source>
   <translation>Exportar camadas, tabelas e mapas</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/answer_view.py" />
   <source>Export…</source>
   <translation>Exportar…</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>Factor on road time</source>
   <translation>Fator sobre o tempo nas vias</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/service_inputs.py" />
   <source>Factor on the time of a trip</source>
   <translation>Fator sobre o tempo de uma viagem</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest_sheets.py" />
   <source>Fewer than {count} calls</source>
   <translation>Menos de {count} chamados</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>Fewest bases that are no worse than today: {count}. Today: {today}.</source>
   <translation>Menor número de bases que não é pior que o atual: {count}. Atual: {today}.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Fewest calls in a merged district</source>
   <translation>Mínimo de chamados em um distrito unido</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Fewest units that reach everywhere</source>
   <translation>Menor frota que cobre tudo</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/import_system.py" />
   <source>Field with the atom ids</source>
   <translation>Campo dos identificadores dos átomos</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/zone_inputs.py" />
   <source>Field with the zones' names</source>
   <translation>Campo com os nomes das zonas</translation>
  </message>
  <message>
   <location filename="../../ui/forms/preview_panel.py" />
   <source>Fields, as they were understood</source>
   <translation>Campos, como foram entendidos</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/comparison.py" />
   <source>Figure</source>
   <translation>Indicador</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tables.py" />
   <source>Figures by atom and call type</source>
   <translation>Indicadores por átomo e tipo de chamado</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tables.py" />
   <source>Figures by call type</source>
   <translation>Indicadores por tipo de chamado</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>Figures by demand</source>
   <translation>Indicadores por demanda</translation>
  </message>
  <message>
   <location filename="../../plugin/report/tables.py" />
   <source>Figures by district (atom)</source>
   <translation>Indicadores por distrito (átomo)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>Figures by fleet size</source>
   <translation>Indicadores por tamanho da frota</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tables.py" />
   <source>Figures by hour of the week</source>
   <translation>Indicadores por hora da semana</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/nearest_dispatch.py" />
   <source>Figures by rule</source>
   <translation>Indicadores por regra</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/comparison.py" />
   <source>Figures by scenario</source>
   <translation>Indicadores por cenário</translation>
  </message>
  <message>
   <location filename="../../plugin/report/tables.py" />
   <source>Figures by unit</source>
   <translation>Indicadores por viatura</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tables.py" />
   <source>Figures by unit and call type</source>
   <translation>Indicadores por viatura e tipo de chamado</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/export.py" />
   <source>Files written to “{path}”: {count}.</source>
   <translation>Arquivos gravados em “{path}”: {count}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>Finding</source>
   <translation>Constatação</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/bases_front.py" />
   <source>Finds the best coverage for each number of bases. Pick a point of the chart to load its plan.

Numbers of bases that add no coverage on paper are left out. The hypercube model scores every plan.</source>
   <translation>Encontra a melhor cobertura para cada número de bases. Escolha um ponto do gráfico para carregar o plano dele.

Os números de bases que não aumentam a cobertura no papel ficam de fora. O modelo hipercubo avalia todos os planos.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/fleet_and_bases.py" />
   <source>Finds the best coverage for each size of the fleet and each number of bases, on paper and with busy units counted.

Every fleet has the current mix of unit types. Further units work all hours.</source>
   <translation>Encontra a melhor cobertura para cada tamanho de frota e cada número de bases, no papel e contando as viaturas ocupadas.

Toda frota tem a proporção atual de tipos de viatura. As viaturas adicionais trabalham em todas as horas.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/best_moves.py" />
   <source>Finds the best plan with one move, with two, with three, and what each further move gains.

Each plan is searched for on its own, so the best two moves need not include the best single one. The map shows the plan with the most moves.</source>
   <translation>Encontra o melhor plano com uma mudança, com duas, com três, e o ganho de cada mudança a mais.

Cada plano é buscado separadamente, por isso as duas melhores mudanças podem não incluir a melhor mudança isolada. O mapa mostra o plano com mais mudanças.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/odmatrix.py" />
   <source>Finds the driving time from every origin to every destination, and maps each destination's nearest origin. The points may be a layer, or a table with coordinates.

A trip joins the roads at the nearest usable place, and the stretch to that place takes time too. Fields with usual names, and OpenStreetMap's tags, are used unless you choose others.</source>
   <translation>Calcula o tempo de viagem de cada origem a cada destino e mapeia a origem mais próxima de cada destino. Os pontos podem ser uma camada ou uma tabela com coordenadas.

A viagem entra nas vias pelo ponto utilizável mais próximo, e o trecho até ele também leva tempo. Campos com nomes usuais e as etiquetas do OpenStreetMap são usados, a menos que você escolha outros.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/fleet_size.py" />
   <source>Finds the smallest or cheapest fleet that reaches a share of the calls within the response standard, and draws coverage against fleet size.

Units are added, taken away and exchanged between types, and each fleet is placed anew. The answer is checked in the simulator. In Brazil, the per-head rule of 2003 is shown beside it.</source>
   <translation>Encontra a frota menor ou mais barata que atende uma fração dos chamados no prazo, e traça a cobertura pelo tamanho da frota.

As viaturas são acrescentadas, retiradas e trocadas de tipo, e cada frota é reposicionada. A resposta é conferida no simulador. No Brasil, a regra por habitante de 2003 aparece ao lado.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>First improvement</source>
   <translation>Primeira melhoria</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/observed.py" />
   <source>First model the week hour by hour, and choose the nearest unit for the place of each call.</source>
   <translation>Primeiro modele a semana hora a hora e escolha a viatura mais próxima para o lugar de cada chamado.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>First unit to arrive</source>
   <translation>Primeira viatura a chegar</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/areas.py" />
   <source>First-choice areas</source>
   <translation>Áreas de primeira escolha</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/backtest.py" />
   <source>Fits the baseline on the earlier days of the log, predicts the later ones, and shows that against what happened.

It compares workloads, response times and coverage, by call type, time of day and district, beside the naive forecast that nothing changes. The result is kept in the study for the report; nothing else changes.</source>
   <translation>Ajusta a referência aos primeiros dias do histórico, prevê os últimos e mostra a previsão ao lado do que aconteceu.

Compara cargas de trabalho, tempos de resposta e cobertura, por tipo de chamado, hora do dia e distrito, ao lado da previsão ingênua de que nada muda. O resultado fica guardado no estudo para o relatório; nada mais muda.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/calibrate_travel.py" />
   <source>Fits the study to its call log, as Build study does by default: trips by length, call type, hour and area; set-up and service times; all the load; and hours on duty. This changes every scenario of the study, and can be undone here.

Run it again after you correct today's fleet. It always starts afresh.</source>
   <translation>Ajusta o estudo ao seu histórico de chamados, como “Criar estudo” faz por padrão: viagens por distância, tipo de chamado, hora e área; tempos de preparo e de atendimento; toda a carga; e horários de plantão. Isso altera todos os cenários do estudo e pode ser desfeito aqui.

Execute de novo depois de corrigir a frota atual. O ajuste sempre recomeça do zero.</translation>
  </message>
  <message>
   <location filename="../../core/trust/backtest.py" />
   <source>Fitting the earlier days</source>
   <translation>Ajustando aos primeiros dias</translation>
  </message>
  <message>
   <location filename="../../core/trust/travel_calibration.py" />
   <source>Fitting the travel times</source>
   <translation>Ajustando os tempos de viagem</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/five_plans.py" />
   <source>Five plans</source>
   <translation>Cinco planos</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>Fixed part (min)</source>
   <translation>Parte fixa (min)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>Fleet</source>
   <translation>Frota</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/maintenance.py" />
   <source>Fleet during maintenance</source>
   <translation>Frota durante a manutenção</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/layer_dialog.py" />
   <source>Fleet from a layer</source>
   <translation>Frota de uma camada</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/fleet_size.py" />
   <source>Fleet size</source>
   <translation>Tamanho da frota</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/groups.py" />
   <source>Fleet size and demand</source>
   <translation>Tamanho da frota e demanda</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/fleet_and_bases.py" />
   <source>Fleet sizes, such as 20; 24; 28 (empty: around today's)</source>
   <translation>Tamanhos de frota, como 20; 24; 28 (vazio: em torno do atual)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/covering_inputs.py" />
   <source>Fleet, if not the scenario's</source>
   <translation>Frota, se não for a do cenário</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/totals.py" />
   <source>Fleet: {fleet}.</source>
   <translation>Frota: {fleet}.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>Floor for every district: calls reached in time (%)</source>
   <translation>Piso para cada distrito: chamados atendidos no prazo (%)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>Floor for every district: longest mean response (min)</source>
   <translation>Piso para cada distrito: maior resposta média (min)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>Floor: calls that get the right type of unit (%; empty: today's)</source>
   <translation>Piso: chamados que recebem o tipo certo de viatura (%; vazio: o atual)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>Floor: longest mean response of the right type (min; empty: today's)</source>
   <translation>Piso: maior resposta média do tipo certo (min; vazio: a atual)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/export.py" />
   <source>Folder</source>
   <translation>Pasta</translation>
  </message>
  <message>
   <location filename="../../core/covering/best_location.py" />
   <source>For each crew to end the cycle where it began, the moves take {minutes} min more than the model counts.</source>
   <translation>Para que cada equipe termine o ciclo onde começou, as mudanças levam {minutes} min a mais do que o modelo conta.</translation>
  </message>
  <message>
   <location filename="../../core/covering/best_location.py" />
   <source>For lack of room, these units are off duty in some periods: {names}.</source>
   <translation>Por falta de espaço, estas viaturas ficam fora de serviço em alguns períodos: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/evaluation.py" />
   <source>For the place of each call</source>
   <translation>Para o local de cada chamado</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>For {people} people, the per-head rule gives {fleet}.</source>
   <translation>Para {people} habitantes, a regra per capita dá {fleet}.</translation>
  </message>
  <message>
   <location filename="../../ui/state/conditions.py" />
   <source>For “{name}”</source>
   <translation>Para “{name}”</translation>
  </message>
  <message>
   <location filename="../../core/parsing/system_file.py" />
   <source>Format {version} is unknown to this version. Update the plugin.</source>
   <translation>Esta versão não conhece o formato {version}. Atualize o complemento.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/gains.py" />
   <source>Found by</source>
   <translation>Obtido por</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Free bases, by period</source>
   <translation>Bases livres, por período</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Free bases, once</source>
   <translation>Bases livres, fixo</translation>
  </message>
  <message>
   <location filename="../../core/week/period.py" />
   <source>Fri</source>
   <translation>Sex</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/timeline.py" />
   <source>From</source>
   <translation>De</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/road_sheets.py" />
   <source>From a call or destination</source>
   <translation>De um chamado ou destino</translation>
  </message>
  <message>
   <location filename="../../ui/pages/fleet.py" />
   <source>From a layer…</source>
   <translation>De uma camada…</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/road_sheets.py" />
   <source>From a site or origin</source>
   <translation>De um local ou origem</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/demand_tables.py" />
   <source>From hour</source>
   <translation>Hora inicial</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>From the call until a unit arrives: set-up, waiting and travel, on average.</source>
   <translation>Do chamado até a chegada de uma viatura: preparo, espera e viagem, em média.</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>From the call until the right type of unit arrives, on average over the calls that get one.</source>
   <translation>Do chamado até a chegada do tipo certo de viatura, em média entre os chamados que recebem uma.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/update.py" />
   <source>From the earlier build:</source>
   <translation>Da criação anterior:</translation>
  </message>
  <message>
   <location filename="../../ui/forms/build_form.py" />
   <source>From the log</source>
   <translation>Do histórico</translation>
  </message>
  <message>
   <location filename="../../ui/pages/data.py" />
   <source>From the stations or the log. Otherwise it is kept.</source>
   <translation>A partir das bases ou do histórico. Senão, ela é mantida.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/odmatrix.py" />
   <source>From {origins} origins to {destinations} destinations, a trip takes {mean} minutes on average and {longest} at most.</source>
   <translation>De {origins} origens a {destinations} destinos, uma viagem leva {mean} minutos em média e {longest} no máximo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>Further factors on road time: {factors}.</source>
   <translation>Fatores adicionais sobre o tempo nas vias: {factors}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/best_moves.py" />
   <source>Further gain: {gain}.</source>
   <translation>Ganho adicional: {gain}.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>Further problems: {count}.</source>
   <translation>Outros problemas: {count}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>Further road minutes to each call</source>
   <translation>Minutos de via a mais até cada chamado</translation>
  </message>
  <message>
   <location filename="../../plugin/report/checks.py" />
   <source>Further rows of the same call</source>
   <translation>Outras linhas do mesmo chamado</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/service.py" />
   <source>Further units make up {share} of the busy time.</source>
   <translation>As viaturas adicionais somam {share} do tempo ocupado.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/covering_inputs.py" />
   <source>Further units that stay (separated by commas)</source>
   <translation>Outras viaturas que não mudam (separadas por vírgula)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/next_unit.py" />
   <source>Gain</source>
   <translation>Ganho</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/next_unit.py" />
   <source>Gain of a further unit</source>
   <translation>Ganho de mais uma viatura</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/next_unit.py" />
   <source>Gain of a further {type}</source>
   <translation>Ganho de mais uma {type}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/best_moves.py" />
   <source>Gain over no move</source>
   <translation>Ganho sobre nenhuma mudança</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/best_moves.py" />
   <source>Gain over the row above</source>
   <translation>Ganho sobre a linha acima</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/change.py" />
   <source>Gains {points}+ points</source>
   <translation>Ganha ≥ {points} p.p.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/simulation_inputs.py" />
   <source>Gamma</source>
   <translation>Gama</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>Gap (1 is the usual one at that hour)</source>
   <translation>Intervalo (1 é o usual naquela hora)</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/road_sheets.py" />
   <source>Gap closed</source>
   <translation>Falha fechada</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>Gaps between calls</source>
   <translation>Intervalos entre chamados</translation>
  </message>
  <message>
   <location filename="../../core/search/fleet_size.py" />
   <source>Give a cost for “{type}” too, or for no type.</source>
   <translation>Informe também o custo de “{type}”, ou não informe nenhum.</translation>
  </message>
  <message>
   <location filename="../../core/asking.py" />
   <source>Give a system or a study, not {kind}. Use load_system, make_system or open_study.</source>
   <translation>Passe um sistema ou um estudo, não {kind}. Use load_system, make_system ou open_study.</translation>
  </message>
  <message>
   <location filename="../../core/covering/locate.py" />
   <source>Give a system. That of a study is study.system(scenario).</source>
   <translation>Passe um sistema. O de um estudo é study.system(scenario).</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/from_layer.py" />
   <source>Give each unit a type: {types}.</source>
   <translation>Dê um tipo a cada viatura: {types}.</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/service.py" />
   <source>Give each unit its own service time in the fleet; the table of units has them.</source>
   <translation>Dê a cada viatura da frota seu próprio tempo de atendimento; eles estão na tabela de viaturas.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/system_columns.py" />
   <source>Give it a name.</source>
   <translation>Dê-lhe um nome.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/file_kinds.py" />
   <source>Give its name the right ending.</source>
   <translation>Dê ao nome a extensão certa.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/demand_growth.py" />
   <source>Give the increases in calls as percentages, such as 20; 30; 40.</source>
   <translation>Informe os aumentos de chamados em porcentagem, como 20; 30; 40.</translation>
  </message>
  <message>
   <location filename="../../core/performance.py" />
   <source>Give the minutes as a number or a list of numbers.</source>
   <translation>Informe os minutos como um número ou uma lista de números.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>Give the order of the units outright for each atom, in place of the choices.</source>
   <translation>Informe explicitamente a ordem das viaturas para cada átomo, em vez das opções.</translation>
  </message>
  <message>
   <location filename="../../core/covering/locate.py" />
   <source>Give the periods as a dict of name: (hours, system).</source>
   <translation>Informe os períodos como um dict de nome: (horas, sistema).</translation>
  </message>
  <message>
   <location filename="../../core/parsing/system_arrays.py" />
   <source>Give the units as sites, with “service_minutes” above zero for all or for each; or else as Units, without it.</source>
   <translation>Informe as viaturas como locais, com “service_minutes” maior que zero para todas ou para cada uma; ou então como objetos Unit, sem ele.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/system_columns.py" />
   <source>Give this unit either service_minutes or service_rate.</source>
   <translation>Dê a esta viatura service_minutes ou service_rate, só um dos dois.</translation>
  </message>
  <message>
   <location filename="../../core/covering/grid.py" />
   <source>Give up to {count} whole numbers from {least} to {most}, with semicolons between them, or leave the list empty.</source>
   <translation>Informe até {count} números inteiros de {least} a {most}, separados por ponto e vírgula, ou deixe a lista vazia.</translation>
  </message>
  <message>
   <location filename="../../ui/pages/page.py" />
   <source>Go to Data</source>
   <translation>Ir para Dados</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/service.py" />
   <source>Goes to</source>
   <translation>Vai a</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_checks.py" />
   <source>Half of the roads of “{layer}” have a speed of {speed} km/h or less. Check that the speed field holds speeds, in km/h.</source>
   <translation>Metade das vias de “{layer}” tem velocidade de {speed} km/h ou menos. Verifique se o campo da velocidade contém velocidades, em km/h.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>Handling (min)</source>
   <translation>Regulação (min)</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_stages.py" />
   <source>Handling or turn-out times of over an hour, left out of the set-up time: {count}.</source>
   <translation>Tempos de regulação ou mobilização de mais de uma hora, excluídos do tempo de preparo: {count}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>Handover (min)</source>
   <translation>Passagem do paciente (min)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Hexagons</source>
   <translation>Hexágonos</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Highest workload</source>
   <translation>Maior carga de trabalho</translation>
  </message>
  <message>
   <location filename="../../ui/sample.py" />
   <source>Highway</source>
   <translation>Rodovia</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/verdict.py" />
   <source>Holds</source>
   <translation>Confere</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/site_inputs.py" />
   <source>Hospitals</source>
   <translation>Hospitais</translation>
  </message>
  <message>
   <location filename="../../ui/sample.py" />
   <source>Hospitals (synthetic)</source>
   <translation>Hospitais (sintéticos)</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tables.py" />
   <source>Hour</source>
   <translation>Hora</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/evaluation.py" />
   <source>Hour by hour through the week</source>
   <translation>Hora a hora, ao longo da semana</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/study_inputs.py" />
   <source>Hours</source>
   <translation>Horas</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/duty_dialog.py" />
   <source>Hours a week: {count}</source>
   <translation>Horas por semana: {count}</translation>
  </message>
  <message>
   <location filename="../../plugin/report/checks.py" />
   <source>Hours observed</source>
   <translation>Horas observadas</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/shift_inputs.py" />
   <source>Hours off duty or at another site</source>
   <translation>Horas fora de plantão ou em outro local</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>Hours on duty are from the log: {least} to {most} units.</source>
   <translation>Os horários de plantão vêm do histórico: de {least} a {most} viaturas.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/duty_dialog.py" />
   <source>Hours on duty: {units}</source>
   <translation>Horário de plantão: {units}</translation>
  </message>
  <message>
   <location filename="../../ui/pages/fleet.py" />
   <source>Hours on duty…</source>
   <translation>Horário de plantão…</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Hours that the log covers, if known</source>
   <translation>Horas que o histórico cobre, se conhecidas</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Hours to add to the log's times</source>
   <translation>Horas a somar aos horários do histórico</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/bases_front.py" />
   <source>How many bases are worth having?</source>
   <translation>Quantas bases vale a pena ter?</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/model_settings.py" />
   <source>How many calls may wait. Further calls are lost to another service.</source>
   <translation>Quantos chamados podem esperar. Os demais são perdidos para outro serviço.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/unit_table.py" />
   <source>How many of the service minutes were travel when they were measured.</source>
   <translation>Quantos dos minutos de atendimento eram de viagem quando foram medidos.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>How many units each call needs.</source>
   <translation>Quantas viaturas cada chamado exige.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/fleet_size.py" />
   <source>How many units meet a target?</source>
   <translation>Quantas viaturas cumprem uma meta?</translation>
  </message>
  <message>
   <location filename="../../ui/pages/evaluate.py" />
   <source>How many units?</source>
   <translation>Quantas viaturas?</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/model_settings.py" />
   <source>How much trips vary around their mean: 0.3 is about 30% either way.</source>
   <translation>Quanto as viagens variam em torno da média: 0,3 é cerca de 30% para mais ou para menos.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/covering_inputs.py" />
   <source>How often units may relocate</source>
   <translation>Frequência das realocações</translation>
  </message>
  <message>
   <location filename="../../plugin/report/figures.py" />
   <source>How soon a unit arrives, allowing for units that are already out on a call. The zones are the study's atoms: districts, or parts or groups of them.</source>
   <translation>Em quanto tempo uma viatura chega, levando em conta as que já estão em atendimento. As zonas são os átomos do estudo: distritos, ou partes ou grupos deles.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/comparison.py" />
   <source>How soon calls are reached</source>
   <translation>Em quanto tempo os chamados são alcançados</translation>
  </message>
  <message>
   <location filename="../../plugin/report/front_page.py" />
   <source>How the service performs: {name}</source>
   <translation>Desempenho do serviço: {name}</translation>
  </message>
  <message>
   <location filename="../../ui/window.py" />
   <source>Hypercube EMS: plan an ambulance service</source>
   <translation>Hypercube EMS: planeje um serviço de ambulâncias</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>Hypercube model</source>
   <translation>Modelo hipercubo</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/import_system.py" />
   <source>Import a system file or tables</source>
   <translation>Importar arquivo de sistema ou tabelas</translation>
  </message>
  <message>
   <location filename="../../ui/pages/data.py" />
   <source>Import…</source>
   <translation>Importar…</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>In a district</source>
   <translation>Em um distrito</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/previewing.py" />
   <source>In a sample of the rows:</source>
   <translation>Em uma amostra das linhas:</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tiles.py" />
   <source>In detail: {title}</source>
   <translation>Em detalhe: {title}</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/districts.py" />
   <source>In its CRS, {crs}, the layer “{layer}” is not a region of a size that can be studied. Set the CRS that its coordinates are really in, or select fewer districts.</source>
   <translation>Em seu SRC, {crs}, a camada “{layer}” não é uma região de tamanho que se possa estudar. Defina o SRC em que as coordenadas realmente estão, ou selecione menos distritos.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>In simulation</source>
   <translation>Na simulação</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/figures.py" />
   <source>In the baseline: {value}.</source>
   <translation>Na referência: {value}.</translation>
  </message>
  <message>
   <location filename="../../core/weekly/model.py" />
   <source>In the busiest hours some units get more calls than they can finish, while others may not take them. Waits can be far longer than these: use the simulation.</source>
   <translation>Nas horas de maior movimento, algumas viaturas recebem mais chamados do que conseguem concluir, e as outras não podem atendê-los. As esperas podem ser bem maiores do que estas: use a simulação.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest_sheets.py" />
   <source>In the fleet</source>
   <translation>Na frota</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/sites.py" />
   <source>In the layer “{layer}”, these have no position or lie over {km} km from the districts: {names}. Correct them, or select the others.</source>
   <translation>Na camada “{layer}”, estas feições não têm posição ou estão a mais de {km} km dos distritos: {names}. Corrija-as ou selecione as outras.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/observed.py" />
   <source>In the log, a response took {mean} min on average; nine in ten took at most {slow} min.</source>
   <translation>No histórico, a resposta levou {mean} min em média; nove em cada dez levaram no máximo {slow} min.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/observed.py" />
   <source>In the log, {share} of the {calls} calls with an arrival were reached in time.</source>
   <translation>No histórico, {share} dos {calls} chamados com chegada registrada foram alcançados no prazo.</translation>
  </message>
  <message>
   <location filename="../../core/search/per_head.py" />
   <source>In the per-head rule for “{type}”, give two numbers of people of 1 or more, the smaller first.</source>
   <translation>Na regra por habitante de “{type}”, informe dois números de habitantes de 1 ou mais, o menor primeiro.</translation>
  </message>
  <message>
   <location filename="../../core/covering/request_to_problem.py" />
   <source>In the period “{name}” no unit is on duty for some calls, and this model needs one. Change the shifts, or choose another model.</source>
   <translation>No período “{name}” não há viatura de plantão para alguns chamados, e este modelo precisa de uma. Altere os turnos ou escolha outro modelo.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/road_inputs.py" />
   <source>In the speeds by road class, give the class “{name}” one speed, from 0 to {most} km/h.</source>
   <translation>Nas velocidades por classe de via, dê à classe “{name}” uma única velocidade, de 0 a {most} km/h.</translation>
  </message>
  <message>
   <location filename="../../core/covering/contest.py" />
   <source>In the time left, the hypercube search did not improve these plans: {names}.</source>
   <translation>No tempo restante, a busca pelo hipercubo não melhorou estes planos: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>In these plans the units cannot keep up with the calls, so they have figures on paper only: {names}.</source>
   <translation>Nestes planos as viaturas não dão conta dos chamados, por isso só há indicadores no papel: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>In this project it is the layout “{name}”.</source>
   <translation>Neste projeto, ele é o layout “{name}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>In time</source>
   <translation>No prazo</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/change.py" />
   <source>In time, after</source>
   <translation>No prazo, depois</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/change.py" />
   <source>In time, before</source>
   <translation>No prazo, antes</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/change.py" />
   <source>In time, change</source>
   <translation>No prazo, variação</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/sharing.py" />
   <source>In time, in the original</source>
   <translation>No prazo, no original</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/observed.py" />
   <source>In time, log</source>
   <translation>No prazo, histórico</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/observed.py" />
   <source>In time, model</source>
   <translation>No prazo, modelo</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/observed.py" />
   <source>In time: model against log</source>
   <translation>No prazo: modelo contra histórico</translation>
  </message>
  <message>
   <location filename="../../core/parsing/dates.py" />
   <source>In “{field}” a spreadsheet seems to have exchanged day and month in some dates, such as “{example}”. Use the file as it was first exported.</source>
   <translation>Em “{field}”, uma planilha parece ter trocado dia e mês em algumas datas, como “{example}”. Use o arquivo como foi exportado originalmente.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>In “{field}”, “{value}” is no id but a placeholder, so each of its {count} rows was counted as a call.</source>
   <translation>Em “{field}”, “{value}” não é um identificador, mas um valor de preenchimento; cada uma de suas {count} linhas foi contada como um chamado.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/point_tables.py" />
   <source>In “{layer}”, several columns may hold the places: {fields}. Name the right ones longitude and latitude.</source>
   <translation>Em “{layer}”, várias colunas podem conter as posições: {fields}. Dê às colunas certas os nomes longitude e latitude.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/right_type.py" />
   <source>In “{name}”, {after} of {calls} calls get a unit of type {type}, against {before}.</source>
   <translation>Em “{name}”, {after} dos chamados {calls} recebem uma viatura do tipo {type}, contra {before}.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/export.py" />
   <source>Include layers of single calls</source>
   <translation>Incluir camadas de chamados individuais</translation>
  </message>
  <message>
   <location filename="../../plugin/dependencies.py" />
   <source>Install another official macOS package, such as the newest long-term release: in that of QGIS 4.0.0 for Apple Silicon, scipy does not load.</source>
   <translation>Instale outro pacote oficial para macOS, como a versão de longo prazo mais recente: no do QGIS 4.0.0 para Apple Silicon, o scipy não carrega.</translation>
  </message>
  <message>
   <location filename="../../plugin/dependencies.py" />
   <source>Install the newest official macOS package: those of QGIS 3.44 from before about February 2026 lack scipy.</source>
   <translation>Instale o pacote oficial mais recente para macOS: os do QGIS 3.44 anteriores a fevereiro de 2026, aproximadamente, não têm o scipy.</translation>
  </message>
  <message>
   <location filename="../../plugin/dependencies.py" />
   <source>Install them with your package manager, for example: sudo apt install {packages}.</source>
   <translation>Instale-os com o gerenciador de pacotes, por exemplo: sudo apt install {packages}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>Irreplaceable</source>
   <translation>Insubstituível</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/figures.py" />
   <source>Is the difference real?</source>
   <translation>A diferença é real?</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/right_type.py" />
   <source>It arrives in {after} min on average, against {before}.</source>
   <translation>Ela chega em {after} min em média, contra {before}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/ranges.py" />
   <source>It may be no change at all.</source>
   <translation>Pode não haver diferença alguma.</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/verdict.py" />
   <source>It needs a longer log.</source>
   <translation>É preciso um histórico mais longo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/preview.py" />
   <source>It places {share} of the calls.</source>
   <translation>Localiza {share} dos chamados.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>It reaches {share} of calls in time, and {simulated} in the simulator.</source>
   <translation>Ela atende {share} dos chamados no prazo, e {simulated} no simulador.</translation>
  </message>
  <message>
   <location filename="../../core/covering/infeasible.py" />
   <source>It takes at least {count} of them.</source>
   <translation>São necessárias pelo menos {count}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/field_choices.py" />
   <source>It was used as {parameter} instead.</source>
   <translation>Este foi usado como {parameter} no lugar do escolhido.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/report.py" />
   <source>Iterations, instead of a time limit (repeats exactly)</source>
   <translation>Iterações, em vez do limite de tempo (repete exatamente)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Its best plan was found in {found} s.</source>
   <translation>Seu melhor plano foi encontrado em {found} s.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_places.py" />
   <source>Its coordinates are empty, zero or not numbers. Check the fields chosen.</source>
   <translation>As coordenadas estão vazias, são zero ou não são números. Confira os campos escolhidos.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_places.py" />
   <source>Its coordinates, such as {x} {y}, were read as {crs}. Check the CRS of the calls and of the districts, and that both are of the same region.</source>
   <translation>As coordenadas, como {x} {y}, foram lidas como {crs}. Confira o SRC dos chamados e dos distritos, e se ambos são da mesma região.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/unit_stations.py" />
   <source>Its field with the station</source>
   <translation>Campo dela com a base</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/unit_stations.py" />
   <source>Its field with the unit, or several</source>
   <translation>Campo dela com a viatura, ou várias</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>Its layout is saved beside it, in “{name}”.</source>
   <translation>O layout foi salvo ao lado dele, em “{name}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Its optimum was found in {found} s, and proven in {proven} s.</source>
   <translation>Seu ótimo foi encontrado em {found} s e provado em {proven} s.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_places.py" />
   <source>Its rows have more cells than its header. Save it with semicolons or as xlsx.</source>
   <translation>As linhas têm mais células que o cabeçalho. Salve o arquivo com ponto e vírgula ou como xlsx.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/sharing.py" />
   <source>Its shares reached in time differ from the study's by at most {gap} points.</source>
   <translation>As frações atendidas no prazo diferem das do estudo em no máximo {gap} p.p.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Its units cannot keep up with the calls.</source>
   <translation>Suas viaturas não dão conta dos chamados.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/file_kinds.py" />
   <source>JSON text</source>
   <translation>texto JSON</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/road_inputs.py" />
   <source>Join roads that cross</source>
   <translation>Conectar vias que se cruzam</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/road_inputs.py" />
   <source>Joining the roads</source>
   <translation>Conectando as vias</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>Just outside, given to the nearest atom</source>
   <translation>Um pouco fora, atribuído ao átomo mais próximo</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Keep calls this far outside the districts (m)</source>
   <translation>Manter chamados fora dos distritos até (m)</translation>
  </message>
  <message>
   <location filename="../../ui/forms/value_ticks.py" />
   <source>Keep rows by</source>
   <translation>Manter linhas por</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/study_inputs.py" />
   <source>Keep the result in the study, as a scenario named</source>
   <translation>Guardar o resultado no estudo, como cenário de nome</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/plan_notice.py" />
   <source>Keep these places</source>
   <translation>Manter estes locais</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/answer_view.py" />
   <source>Keeps the plan in the study, beside the other scenarios.</source>
   <translation>Guarda o plano no estudo, ao lado dos outros cenários.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/road_sheets.py" />
   <source>Kind</source>
   <translation>Tipo</translation>
  </message>
  <message>
   <location filename="../../core/covering/best_location.py" />
   <source>LSCP knows no shifts: its units are on duty in all the hours planned.</source>
   <translation>O LSCP não considera turnos: suas viaturas ficam de plantão em todas as horas planejadas.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/areas.py" />
   <source>Label</source>
   <translation>Rótulo</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/backtest.py" />
   <source>Last days to predict (empty: a third)</source>
   <translation>Últimos dias a prever (vazio: um terço)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>Late</source>
   <translation>Fora do prazo</translation>
  </message>
  <message>
   <location filename="../../ui/forms/preview_panel.py" />
   <source>Latitude or Y</source>
   <translation>Latitude ou Y</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Latitude or Y, in a table</source>
   <translation>Latitude ou Y, em tabela</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/layer_dialog.py" />
   <source>Layer</source>
   <translation>Camada</translation>
  </message>
  <message>
   <location filename="../../plugin/output/export/folder.py" />
   <source>Layers as GeoJSON</source>
   <translation>Camadas em GeoJSON</translation>
  </message>
  <message>
   <location filename="../../plugin/output/export/folder.py" />
   <source>Layers as shapefiles</source>
   <translation>Camadas em shapefile</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/report.py" />
   <source>Laying out the pages</source>
   <translation>Montando as páginas</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/covering_inputs.py" />
   <source>Leave no unit out (FLEET-ICt, LR-MEXCLP-ICt)</source>
   <translation>Não deixar nenhuma viatura de fora (FLEET-ICt, LR-MEXCLP-ICt)</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>Left at their defaults: {values}.</source>
   <translation>Mantidos no padrão: {values}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>Left out</source>
   <translation>Excluída</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/export.py" />
   <source>Left out, since they show single calls: {names}. Tick “Include layers of single calls” to export them.</source>
   <translation>Ficaram de fora, pois mostram chamados individuais: {names}. Marque “Incluir camadas de chamados individuais” para exportá-las.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/backdrop.py" />
   <source>Length (km)</source>
   <translation>Comprimento (km)</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/road_sheets.py" />
   <source>Length (m)</source>
   <translation>Comprimento (m)</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/text_table.py" />
   <source>Line {line} of “{name}” opens a quotation mark and does not close it, which hides the rows below. Remove the mark.</source>
   <translation>A linha {line} de “{name}” abre aspas e não as fecha, o que esconde as linhas abaixo. Remova as aspas.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_checks.py" />
   <source>Lines of “{layer}” were joined where they nearly meet ({gaps}) or cross ({crossings}). See the layer “{sheet}”.</source>
   <translation>Linhas de “{layer}” foram unidas onde quase se tocam ({gaps}) ou se cruzam ({crossings}). Veja a camada “{sheet}”.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>Lists by atom…</source>
   <translation>Listas por átomo…</translation>
  </message>
  <message>
   <location filename="../../ui/pages/fleet.py" />
   <source>Load the fleet</source>
   <translation>Carregar a frota</translation>
  </message>
  <message>
   <location filename="../../ui/sample.py" />
   <source>Local street</source>
   <translation>Via local</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/figures.py" />
   <source>Log, today: {value}</source>
   <translation>Hist. atual: {value}</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/observed.py" />
   <source>Log: reached in time</source>
   <translation>Histórico: alcançados no prazo</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/observed.py" />
   <source>Log: reached within {time}</source>
   <translation>Histórico: alcançados em até {time}</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/figures.py" />
   <source>Log: {value}</source>
   <translation>Histórico: {value}</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/simulation_inputs.py" />
   <source>Lognormal</source>
   <translation>Lognormal</translation>
  </message>
  <message>
   <location filename="../../ui/forms/preview_panel.py" />
   <source>Longitude or X</source>
   <translation>Longitude ou X</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Longitude or X, in a table</source>
   <translation>Longitude ou X, em tabela</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/inspector.py" />
   <source>Look closer at a unit or an atom…</source>
   <translation>Examinar uma viatura ou um átomo…</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>Look for districts that are far off on the map, and for stray stamps.</source>
   <translation>Procure no mapa distritos com grande erro, e horários discrepantes no histórico.</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/demand.py" />
   <source>Look for events or for days that are partly missing. Try a busy day with a demand factor of {factor}, or replay the log in the simulation.</source>
   <translation>Procure eventos ou dias com dados incompletos. Teste um dia movimentado com um fator de demanda de {factor}, ou reproduza o histórico na simulação.</translation>
  </message>
  <message>
   <location filename="../../core/search/vns.py" />
   <source>Looking for a placement within the constraints…</source>
   <translation>Procurando um posicionamento dentro das restrições…</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/suggestion_card.py" />
   <source>Looking for the best move</source>
   <translation>Procurando a melhor mudança</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/optimize.py" />
   <source>Looks for better sites for the scenario's units. Stop it at any time to keep the best placement so far.

Variable neighbourhood search tries placements, and the hypercube model judges each. It respects pinned units and each site's capacity and unit types.</source>
   <translation>Procura locais melhores para as viaturas do cenário. Pare a qualquer momento para ficar com o melhor posicionamento até ali.

A busca em vizinhança variável (VNS) testa posicionamentos, e o modelo hipercubo avalia cada um. Ela respeita as viaturas fixadas e a capacidade e os tipos de viatura de cada local.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/change.py" />
   <source>Loses {points}+ points</source>
   <translation>Perde ≥ {points} p.p.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>Loss</source>
   <translation>Perda</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>Loss while each unit is away</source>
   <translation>Perda na ausência de cada viatura</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>Lost</source>
   <translation>Perdido</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/guards.py" />
   <source>Lower it, add units or sites, or allow more time.</source>
   <translation>Reduza-o, acrescente viaturas ou locais, ou dê mais tempo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/guards.py" />
   <source>Lower it, add units or sites, or allow plans that are worse than today.</source>
   <translation>Reduza-o, acrescente viaturas ou locais, ou permita planos piores que o atual.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>Made with {product} {version} in QGIS {qgis}. Settings that are not listed were empty.</source>
   <translation>Feito com o {product} {version} no QGIS {qgis}. As configurações não listadas estavam vazias.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/system_columns.py" />
   <source>Make it a number of zero or more.</source>
   <translation>Use um número igual ou maior que zero.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/plan_notice.py" />
   <source>Makes a scenario whose units stay where they are drawn now, and keep their hours.</source>
   <translation>Cria um cenário cujas viaturas ficam onde estão desenhadas agora e mantêm seus horários de plantão.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/import_system.py" />
   <source>Makes a study from call rates and travel times that you have, with no roads.

Give a system file (JSON), or CSV files, or one workbook with these sheets. rates: a row for each atom, a column of calls an hour for each call type. travel: minutes from each row to each column. units: id, site, type, service_minutes. call_types (optional): id, tiers, priority, standard_minutes.

To get maps, add polygons that have the atoms' ids in a field.</source>
   <translation>Cria um estudo a partir de taxas de chamados e tempos de viagem que você já tem, sem vias.

Informe um arquivo de sistema (JSON), arquivos CSV ou uma pasta de trabalho com estas planilhas. rates: uma linha por átomo e uma coluna de chamados por hora para cada tipo de chamado. travel: minutos de cada linha a cada coluna. units: id, site, type, service_minutes. call_types (opcional): id, tiers, priority, standard_minutes.

Para ter mapas, adicione polígonos com os identificadores dos átomos em um campo.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_inputs.py" />
   <source>Making the atoms</source>
   <translation>Criando os átomos</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/approximate/model.py" />
   <source>Many calls wait, and not all for the same units. The approximation then tends to make waits and travel too long: check them with the simulation.</source>
   <translation>Muitos chamados esperam, e nem todos pelas mesmas viaturas. A aproximação tende então a exagerar as esperas e as viagens: confira com a simulação.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/backtest.py" />
   <source>Maps and tables</source>
   <translation>Mapas e tabelas</translation>
  </message>
  <message>
   <location filename="../../plugin/output/export/folder.py" />
   <source>Maps as PNG images</source>
   <translation>Mapas em imagens PNG</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/next_unit.py" />
   <source>Maps what one more unit of each type would gain at every site, while the others stay where they are.

The units and the coverage on the map are without it. If time runs out before the model has solved every site, the gains of the less promising ones are estimated.</source>
   <translation>Mapeia o ganho de mais uma viatura de cada tipo em cada local, com as outras onde estão.

As viaturas e a cobertura no mapa são as atuais. Se o tempo acabar antes de o modelo resolver todos os locais, os ganhos dos menos promissores são estimados.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest_sheets.py" />
   <source>Margin of chance (±)</source>
   <translation>Margem de erro (±)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/calibrate_travel.py" />
   <source>Match the log</source>
   <translation>Ajustar ao histórico</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/backtest.py" />
   <source>Match the log on the earlier days</source>
   <translation>Ajustar ao histórico nos primeiros dias</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/building.py" />
   <source>Match the log: speeds, load and, if none is given, the fleet</source>
   <translation>Ajustar ao histórico: velocidades, carga e, se não for informada, a frota</translation>
  </message>
  <message>
   <location filename="../../ui/pages/evaluate.py" />
   <source>Match the log…</source>
   <translation>Ajustar ao histórico…</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>Matched to the log</source>
   <translation>Ajustado ao histórico</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>Matched to the log: a mean response of {modelled} in the model, {logged} in the log.</source>
   <translation>Ajustado ao histórico: tempo médio de resposta de {modelled} no modelo e de {logged} no histórico.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>Matched to the log: {ours} of calls in time in the model, {theirs} in the log; a mean response of {modelled} and {logged}.</source>
   <translation>Ajustado ao histórico: {ours} dos chamados no prazo no modelo e {theirs} no histórico; tempo médio de resposta de {modelled} e {logged}.</translation>
  </message>
  <message>
   <location filename="../../core/trust/matching/match.py" />
   <source>Matching the log</source>
   <translation>Ajustando ao histórico</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/unit_table.py" />
   <source>Mean minutes that a call keeps the unit busy, travel included.</source>
   <translation>Média de minutos que um chamado ocupa a viatura, incluída a viagem.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/unit_table.py" />
   <source>Mean minutes that a patient who comes to the base takes.</source>
   <translation>Média de minutos que leva um paciente que vem à base.</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Mean response</source>
   <translation>Resposta média</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>Mean response by district (min)</source>
   <translation>Resposta média por distrito (min)</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/atoms.py" />
   <source>Mean response time</source>
   <translation>Tempo médio de resposta</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/zones.py" />
   <source>Mean response time, by zone</source>
   <translation>Tempo médio de resposta, por zona</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Mean service time</source>
   <translation>Tempo médio de atendimento</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>Mean service time by unit</source>
   <translation>Tempo médio de atendimento por viatura</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/demand_tables.py" />
   <source>Mean times in the log</source>
   <translation>Tempos médios no histórico</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Mean travel</source>
   <translation>Viagem média</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Mean wait</source>
   <translation>Espera média</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>Mean workload</source>
   <translation>Carga de trabalho média</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/observed.py" />
   <source>Mean, log (min)</source>
   <translation>Média, histórico (min)</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/observed.py" />
   <source>Mean, model (min)</source>
   <translation>Média, modelo (min)</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>Meaning</source>
   <translation>Significado</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest_sheets.py" />
   <source>Measure</source>
   <translation>Medida</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/preview.py" />
   <source>Median +{minutes} min; in {share} of the rows.</source>
   <translation>Mediana +{minutes} min; em {share} das linhas.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>Meets the target</source>
   <translation>Cumpre a meta</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Merged districts</source>
   <translation>Distritos unidos</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tables.py" />
   <source>Method</source>
   <translation>Método</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>Method and assumptions</source>
   <translation>Método e hipóteses</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/comparison.py" />
   <source>Method: {method}.</source>
   <translation>Método: {method}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/search.py" />
   <source>Minutes</source>
   <translation>Minutos</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/service_inputs.py" />
   <source>Minutes from dispatch until free (empty: from the log)</source>
   <translation>Minutos do despacho à liberação (vazio: do histórico)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/comparison.py" />
   <source>Minutes from the call</source>
   <translation>Minutos desde o chamado</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/service_inputs.py" />
   <source>Minutes of call handling and turn-out (empty: from the log)</source>
   <translation>Minutos de regulação e mobilização (vazio: do histórico)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/simulation_inputs.py" />
   <source>Minutes of handover at hospital (empty: the log)</source>
   <translation>Minutos de passagem do paciente no hospital (vazio: histórico)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/simulation_inputs.py" />
   <source>Minutes of restocking (empty: the log)</source>
   <translation>Minutos de reposição (vazio: histórico)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/simulation_inputs.py" />
   <source>Minutes of the set-up that are turn-out (empty: the log)</source>
   <translation>Minutos do preparo que são mobilização (vazio: histórico)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/simulation_inputs.py" />
   <source>Minutes on scene (empty: from the service time)</source>
   <translation>Minutos na cena (vazio: do tempo de atendimento)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/measures.py" />
   <source>Misses</source>
   <translation>Difere</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/measures.py" />
   <source>Misses, perhaps by chance</source>
   <translation>Difere, talvez por acaso</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/answer.py" />
   <source>Model</source>
   <translation>Modelo</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/observed.py" />
   <source>Model and log</source>
   <translation>Modelo e histórico</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/observed.py" />
   <source>Model − log</source>
   <translation>Modelo − histórico</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/service.py" />
   <source>Modelled workloads are too low by about that much. Raise the units needed by those call types, or try a demand factor of {factor}.</source>
   <translation>As cargas de trabalho do modelo ficam baixas mais ou menos nessa medida. Aumente as viaturas exigidas por esses tipos de chamado, ou teste um fator de demanda de {factor}.</translation>
  </message>
  <message>
   <location filename="../../core/week/period.py" />
   <source>Mon</source>
   <translation>Seg</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Month first</source>
   <translation>Mês primeiro</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>More calls (%)</source>
   <translation>Mais chamados (%)</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>More cells than the header</source>
   <translation>Mais células que o cabeçalho</translation>
  </message>
  <message>
   <location filename="../../ui/forms/parameter_form.py" />
   <source>More settings</source>
   <translation>Mais opções</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/fleet_and_bases.py" />
   <source>More units, or more bases?</source>
   <translation>Mais viaturas ou mais bases?</translation>
  </message>
  <message>
   <location filename="../../core/week/usual_periods.py" />
   <source>Morning</source>
   <translation>Manhã</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/grid.py" />
   <source>Most bases</source>
   <translation>Máximo de bases</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/covering_inputs.py" />
   <source>Most bases (empty: any number)</source>
   <translation>Máximo de bases (vazio: sem limite)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/fleet_and_bases.py" />
   <source>Most bases, such as 10; 15; 20 (empty: around today's)</source>
   <translation>Máximo de bases, como 10; 15; 20 (vazio: em torno do atual)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Most calls in reach, one unit of a type a base</source>
   <translation>Máx. cobertura, uma por tipo e base</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Most calls reliably covered</source>
   <translation>Máxima cobertura confiável</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Most calls reliably covered, by local workload</source>
   <translation>Máxima cobertura confiável, carga local</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/service_inputs.py" />
   <source>Most calls that may wait (empty: no limit)</source>
   <translation>Máximo de chamados na fila (vazio: sem limite)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/import_system.py" />
   <source>Most calls that may wait (empty: the system file's, or no limit)</source>
   <translation>Máximo de chamados na fila (vazio: o do arquivo, ou sem limite)</translation>
  </message>
  <message>
   <location filename="../../core/weekly/model.py" />
   <source>Most calls wait in these hours, until the backlog clears: {hours}.</source>
   <translation>A maioria dos chamados espera nestes horários, até a fila acumulada se desfazer: {hours}.</translation>
  </message>
  <message>
   <location filename="../../core/trust/earlier_days.py" />
   <source>Most calls were taken by units that cannot be tied to the fleet: {units}. Give their stations in the table of units.</source>
   <translation>A maioria dos chamados foi atendida por viaturas que não podem ser associadas à frota: {units}. Informe as bases delas na tabela de viaturas.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Most calls with a free unit in reach</source>
   <translation>Máxima cobertura esperada</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Most calls with a free unit, one of a type a base</source>
   <translation>Máx. cobertura esperada, uma por tipo</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Most calls with a unit in reach</source>
   <translation>Máxima cobertura</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/best_moves.py" />
   <source>Most moves</source>
   <translation>Máximo de mudanças</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/report.py" />
   <source>Most moves to recommend for a single scenario</source>
   <translation>Máximo de mudanças a recomendar para um só cenário</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>Most new stations</source>
   <translation>Máximo de novas bases</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/bases_front.py" />
   <source>Most points</source>
   <translation>Máximo de pontos</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>Most that can be reached in time</source>
   <translation>Máximo alcançável no prazo</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/site_inputs.py" />
   <source>Most units at a site</source>
   <translation>Máximo de viaturas no local</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/sheets.py" />
   <source>Most units at once</source>
   <translation>Máximo de viaturas simultâneas</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/covering_inputs.py" />
   <source>Most units in reach that count (LR-MEXCLP-ICt)</source>
   <translation>Máximo de viaturas ao alcance que contam (LR-MEXCLP-ICt)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>Most units to move</source>
   <translation>Máximo de viaturas a mover</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>Most units to move (empty: any number)</source>
   <translation>Máximo de viaturas a mover (vazio: sem limite)</translation>
  </message>
  <message>
   <location filename="../../core/demand/timeline.py" />
   <source>Most values of the field “{field}”, such as “{example}”, cannot be read as a date and time. Choose another field, or write them like 2024-01-31 23:46.</source>
   <translation>A maioria dos valores do campo “{field}”, como “{example}”, não pode ser lida como data e hora. Escolha outro campo ou escreva-os como 31/01/2024 23:46.</translation>
  </message>
  <message>
   <location filename="../../core/demand/timeline.py" />
   <source>Most values of the field “{field}”, such as “{example}”, cannot be read as a time of day. Choose another field, or write them like 23:46.</source>
   <translation>A maioria dos valores do campo “{field}”, como “{example}”, não pode ser lida como horário. Escolha outro campo ou escreva-os como 23:46.</translation>
  </message>
  <message>
   <location filename="../../ui/pages/evaluate.py" />
   <source>Move units</source>
   <translation>Mover viaturas</translation>
  </message>
  <message>
   <location filename="../../ui/map/tool.py" />
   <source>Move {unit}</source>
   <translation>Mover {unit}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/search.py" />
   <source>Move {unit} from {old} to {new}.</source>
   <translation>Mova {unit} de {old} para {new}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/best_moves.py" />
   <source>Moves</source>
   <translation>Mudanças</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/timeline.py" />
   <source>Moves for the crews</source>
   <translation>Mudanças para as equipes</translation>
  </message>
  <message>
   <location filename="../../plugin/report/tables.py" />
   <source>Moves to</source>
   <translation>Vai para</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>Moving {count} of the units gives {after} instead of {before}.</source>
   <translation>Mover {count} das viaturas dá {after} em vez de {before}.</translation>
  </message>
  <message>
   <location filename="../../plugin/layout/map_view.py" />
   <source>N</source>
   <translation>N</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest_sheets.py" />
   <source>Naive forecast</source>
   <translation>Previsão ingênua</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/measures.py" />
   <source>Naive forecast: {value}.</source>
   <translation>Previsão ingênua: {value}.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/demand_tables.py" />
   <source>Name</source>
   <translation>Nome</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/units.py" />
   <source>Name below (1) or above (-1)</source>
   <translation>Nome abaixo (1) ou acima (-1)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/candidate_inputs.py" />
   <source>Name of a candidate site</source>
   <translation>Nome do local candidato</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/site_inputs.py" />
   <source>Name of a station</source>
   <translation>Nome da base</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/building.py" />
   <source>Name of the study (empty: the file's)</source>
   <translation>Nome do estudo (vazio: o do arquivo)</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/zones_panel.py" />
   <source>Names</source>
   <translation>Nomes</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/nearest_dispatch.py" />
   <source>Nearest of any allowed type</source>
   <translation>Mais próxima de qualquer tipo permitido</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/nearest_dispatch.py" />
   <source>Nearest of the preferred type</source>
   <translation>Mais próxima do tipo preferido</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/road_sheets.py" />
   <source>Nearest origin</source>
   <translation>Origem mais próxima</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/nearest_dispatch.py" />
   <source>Nearest-unit dispatch</source>
   <translation>Despacho da viatura mais próxima</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/road_inputs.py" />
   <source>Never</source>
   <translation>Nunca</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/sheets.py" />
   <source>New base</source>
   <translation>Nova base</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/five_plans.py" />
   <source>New bases, or relocation by period?</source>
   <translation>Novas bases ou realocação por período?</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/update.py" />
   <source>New sites</source>
   <translation>Locais novos</translation>
  </message>
  <message>
   <location filename="../../core/planning/fleet.py" />
   <source>New unit {n}</source>
   <translation>Nova viatura {n}</translation>
  </message>
  <message>
   <location filename="../../core/planning/fleet.py" />
   <source>New {type} {n}</source>
   <translation>Nova {type} {n}</translation>
  </message>
  <message>
   <location filename="../../ui/pages/fleet.py" />
   <source>Next: evaluate</source>
   <translation>Próximo: avaliar</translation>
  </message>
  <message>
   <location filename="../../ui/pages/data.py" />
   <source>Next: fleet</source>
   <translation>Próximo: frota</translation>
  </message>
  <message>
   <location filename="../../ui/pages/evaluate.py" />
   <source>Next: optimise</source>
   <translation>Próximo: otimizar</translation>
  </message>
  <message>
   <location filename="../../core/week/usual_periods.py" />
   <source>Night</source>
   <translation>Madrugada</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/duty_dialog.py" />
   <source>Night 19–07</source>
   <translation>Noturno 19–07</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Nine in ten served calls are reached within this time: the 90th percentile.</source>
   <translation>Nove em cada dez chamados atendidos são alcançados neste tempo: o percentil 90.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/sheet.py" />
   <source>No</source>
   <translation>Não</translation>
  </message>
  <message>
   <location filename="../../core/covering/milp/process.py" />
   <source>No Python program was found to run the integer solver beside QGIS, so it was given only small problems, for a second each.</source>
   <translation>Não foi encontrado um Python para executar o solver ao lado do QGIS, por isso ele recebeu só problemas pequenos, por um segundo cada.</translation>
  </message>
  <message>
   <location filename="../../core/covering/best_location.py" />
   <source>No allowed site reaches parts of these atoms in time, so the plan need not: {names}. Those parts have {share} of the calls.</source>
   <translation>Nenhum local permitido alcança no prazo partes destes átomos, por isso o plano não precisa alcançá-las: {names}. Essas partes têm {share} dos chamados.</translation>
  </message>
  <message>
   <location filename="../../core/covering/infeasible.py" />
   <source>No allowed site reaches these atoms in time: {names}.</source>
   <translation>Nenhum local permitido alcança estes átomos no prazo: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>No bound is known</source>
   <translation>Sem limitante conhecido</translation>
  </message>
  <message>
   <location filename="../../core/simulation/run.py" />
   <source>No call fell in the chosen period. Simulate more calls.</source>
   <translation>Nenhum chamado caiu no período escolhido. Simule mais chamados.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_places.py" />
   <source>No call of “{layer}” lies in the districts. {remedy}</source>
   <translation>Nenhum chamado de “{layer}” está nos distritos. {remedy}</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_inputs.py" />
   <source>No call of “{layer}” that is used has a readable time.</source>
   <translation>Nenhum chamado usado de “{layer}” tem hora legível.</translation>
  </message>
  <message>
   <location filename="../../core/performance.py" />
   <source>No call takes several units, so none go together.</source>
   <translation>Nenhum chamado recebe várias viaturas, então nenhuma vai junto com outra.</translation>
  </message>
  <message>
   <location filename="../../core/search/guards.py" />
   <source>No call type falls back on another type of unit, so there is no “right type” to set a floor for. Leave it empty.</source>
   <translation>Nenhum tipo de chamado recorre a outro tipo de viatura, então não há “tipo certo” ao qual aplicar um piso. Deixe-o vazio.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/observed.py" />
   <source>No clear difference</source>
   <translation>Sem diferença clara</translation>
  </message>
  <message>
   <location filename="../../core/trust/backtest.py" />
   <source>No days are left to fit on (days in the log: {days}; to predict: {tested}). Predict fewer days, or use a longer log.</source>
   <translation>Não sobram dias para o ajuste (dias no histórico: {days}; a prever: {tested}). Preveja menos dias ou use um histórico mais longo.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_places.py" />
   <source>No district has a name such as “{name}”. Check the name fields of both layers.</source>
   <translation>Nenhum distrito tem um nome como “{name}”. Confira os campos de nome das duas camadas.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/population.py" />
   <source>No field of the districts seems to hold all their people, only parts: {fields}. Add these up in a new field.</source>
   <translation>Nenhum campo dos distritos parece conter toda a população, só partes dela: {fields}. Some-as em um novo campo.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/zones.py" />
   <source>No figure</source>
   <translation>Sem indicador</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>No fleet at these sites can pass {ceiling}. Allow more time, or offer more sites.</source>
   <translation>Nenhuma frota nestes locais passa de {ceiling}. Dê mais tempo ou ofereça mais locais.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>No fleet can meet the target of {target} from these sites. Even with a free unit at every one, {share} of calls would be reached in time.</source>
   <translation>Nenhuma frota cumpre a meta de {target} a partir destes locais. Mesmo com uma viatura livre em cada um, {share} dos chamados seriam alcançados no prazo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>No fleet was found that meets all that was asked. The largest tried, {fleet}, reaches {share} of calls in time, for a target of {target}. {cause}</source>
   <translation>Não foi encontrada frota que cumpra tudo o que foi pedido. A maior testada, {fleet}, atende {share} dos chamados no prazo, para uma meta de {target}. {cause}</translation>
  </message>
  <message>
   <location filename="../../core/week/period.py" />
   <source>No hours</source>
   <translation>Sem plantão</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/model_settings.py" />
   <source>No limit</source>
   <translation>Sem limite</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/best_moves.py" />
   <source>No move</source>
   <translation>Sem mudança</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/best_moves.py" />
   <source>No move was found that improves on the current placement.</source>
   <translation>Não foi encontrada mudança que melhore o posicionamento atual.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>No move was found that makes up for {unit}.</source>
   <translation>Não foi encontrada mudança que compense a falta de {unit}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>No moves could be sought. {problem}</source>
   <translation>Não foi possível buscar mudanças. {problem}</translation>
  </message>
  <message>
   <location filename="../../core/search/optimization.py" />
   <source>No placement was found that keeps every workload within the cap of {cap}. In the closest, {unit} is busy {most} of the time, and units of its type {mean} on average. Raise the cap, add a unit, loosen the other limits, or allow more time.</source>
   <translation>Não foi encontrado posicionamento que mantenha todas as cargas de trabalho dentro do teto de {cap}. No mais próximo, {unit} fica ocupada {most} do tempo, e as viaturas do seu tipo, {mean} em média. Aumente o teto, adicione uma viatura, afrouxe os outros limites ou dê mais tempo.</translation>
  </message>
  <message>
   <location filename="../../core/covering/infeasible.py" />
   <source>No plan was found in which the allowed sites have room for the fleet. Offer more sites, raise their capacity, or allow more time.</source>
   <translation>Não foi encontrado plano em que a frota caiba nos locais permitidos. Ofereça mais locais, aumente a capacidade deles ou dê mais tempo.</translation>
  </message>
  <message>
   <location filename="../../core/covering/infeasible.py" />
   <source>No plan was found in which this fleet reaches every atom in time.</source>
   <translation>Não foi encontrado plano em que esta frota alcance todos os átomos no prazo.</translation>
  </message>
  <message>
   <location filename="../../core/covering/best_location.py" />
   <source>No plan was found that reaches every part of every atom in time. This one only keeps the mean trip to each atom within the standard.</source>
   <translation>Não foi encontrado um plano que alcance no prazo todas as partes de todos os átomos. Este apenas mantém dentro do prazo a viagem média a cada átomo.</translation>
  </message>
  <message>
   <location filename="../../core/covering/infeasible.py" />
   <source>No plan was found with at most {most} bases. Allow {least}.</source>
   <translation>Não foi encontrado plano com no máximo {most} bases. Permita {least}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>No readable coordinates</source>
   <translation>Sem coordenadas legíveis</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>No road class or period differs clearly from the rest.</source>
   <translation>Nenhuma classe de via ou período difere claramente dos demais.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tiles.py" />
   <source>No road nearby</source>
   <translation>Sem via por perto</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/road_inputs.py" />
   <source>No road of “{layer}” can be driven there and back. Check its lines, its coordinate reference system and its one-way field.</source>
   <translation>Nenhuma via de “{layer}” permite ida e volta. Confira as linhas, o SRC e o campo de mão única.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/roads.py" />
   <source>No road of “{layer}” has the class {absent}; its classes are: {classes}. Check the road class field and the table of speeds by class.</source>
   <translation>Nenhuma via de “{layer}” tem a classe {absent}; as classes são: {classes}. Confira o campo da classe da via e a tabela de velocidades por classe.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/roads.py" />
   <source>No road of “{layer}” is marked one-way, so all are driven both ways. If the region has one-way streets, choose the field that marks them (ONEWAY_FIELD).</source>
   <translation>Nenhuma via de “{layer}” está marcada como de mão única, e por isso todas são percorridas nos dois sentidos. Se a região tem vias de mão única, escolha o campo que as marca (ONEWAY_FIELD).</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/road_inputs.py" />
   <source>No roads were given, so trips are taken as {factor} times the straight line, at {speed} km/h. Rivers and one-way streets are not seen.</source>
   <translation>Não foram informadas vias, por isso as viagens valem {factor} vezes a linha reta, a {speed} km/h. Rios e vias de mão única não são considerados.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/preview.py" />
   <source>No row has a usable time.</source>
   <translation>Nenhuma linha tem um horário utilizável.</translation>
  </message>
  <message>
   <location filename="../../core/trust/unit_stations.py" />
   <source>No row of the table of units has both a unit of the log ({units}) and a station of the study ({stations}). Check its spelling and its fields.</source>
   <translation>Nenhuma linha da tabela de viaturas tem ao mesmo tempo uma viatura do histórico ({units}) e uma base do estudo ({stations}). Confira a grafia e os campos.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/unit_stations.py" />
   <source>No row of “{layer}” has a unit and a station. Check the fields.</source>
   <translation>Nenhuma linha de “{layer}” tem viatura e base. Confira os campos.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/calls.py" />
   <source>No row of “{layer}” passes the filter {filter}. Check its field names and values.</source>
   <translation>Nenhuma linha de “{layer}” passa pelo filtro {filter}. Confira os nomes de campo e os valores.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/sharing.py" />
   <source>No scenario could be evaluated, so the figures were not compared.</source>
   <translation>Nenhum cenário pôde ser avaliado, por isso os indicadores não foram comparados.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>No search for moves was asked for.</source>
   <translation>Não foi pedida busca de mudanças.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/suggestion.py" />
   <source>No single move was found that does better than this.</source>
   <translation>Não foi encontrada mudança isolada que melhore este resultado.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>No site can bring these atoms to the target: {atoms}.</source>
   <translation>Nenhum local leva estes átomos à meta: {atoms}.</translation>
  </message>
  <message>
   <location filename="../../core/search/next_unit.py" />
   <source>No site has room for another unit. Offer more sites, or raise their capacity.</source>
   <translation>Nenhum local tem vaga para mais uma viatura. Ofereça mais locais ou aumente a capacidade deles.</translation>
  </message>
  <message>
   <location filename="../../core/covering/request_to_problem.py" />
   <source>No site is left for the unit “{unit}”. Unpin it, or forbid fewer sites.</source>
   <translation>Não resta local para a viatura “{unit}”. Desafixe-a ou proíba menos locais.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/site_inputs.py" />
   <source>No station in the layer “{layer}” has a unit. Fill in the field of units, or choose none to get one unit at each station.</source>
   <translation>Nenhuma base da camada “{layer}” tem viatura. Preencha o campo das viaturas, ou não escolha campo para ter uma viatura em cada base.</translation>
  </message>
  <message>
   <location filename="../../core/trust/matching/fleet.py" />
   <source>No unit in the log is sent often enough to tell its hours. Check the field of the unit, or give the units at each station.</source>
   <translation>Nenhuma viatura do histórico é despachada vezes suficientes para revelar seus horários. Verifique o campo da viatura ou informe as viaturas de cada base.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>No unit in the log is tied to these units of the fleet, so they are modelled but not compared: {units}.</source>
   <translation>Nenhuma viatura do histórico está associada a estas viaturas da frota, por isso elas são modeladas, mas não comparadas: {units}.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>No unit may serve the “{kind}” calls in these atoms: {atoms}. Add a unit that may, or change who is sent to these calls.</source>
   <translation>Nenhuma viatura pode atender os chamados “{kind}” nestes átomos: {atoms}. Adicione uma que possa, ou altere quem é enviado a esses chamados.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/notes.py" />
   <source>No unit may serve {share} of the calls (in {atoms}). They count as lost and late, and are left out of the mean times.</source>
   <translation>Nenhuma viatura pode atender {share} dos chamados (em {atoms}). Eles contam como perdidos e fora do prazo, e não entram nos tempos médios.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>No verdict: the later days are too few to pass or fail the model.</source>
   <translation>Sem veredito: os últimos dias são poucos para aprovar ou reprovar o modelo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>No verdict: the model matches the earlier days, but the later ones were different, so the naive forecast misses too. Find out what changed, or use a longer log.</source>
   <translation>Sem veredito: o modelo reproduz os primeiros dias, mas os últimos foram diferentes, e a previsão ingênua também erra. Descubra o que mudou ou use um histórico mais longo.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/notes.py" />
   <source>No “{type}” call can be in time: handling and turn-out alone take {minutes} minutes, which is more than the standard.</source>
   <translation>Nenhum chamado “{type}” pode ser alcançado no prazo: só a regulação e a mobilização levam {minutes} minutos, mais do que o prazo.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>None</source>
   <translation>Nenhum</translation>
  </message>
  <message>
   <location filename="../../core/zones.py" />
   <source>None of the zones lies in the study's region. Check the layer and its CRS.</source>
   <translation>Nenhuma das zonas fica na região do estudo. Verifique a camada e o seu SRC.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/optimize.py" />
   <source>None of the {count} placements tried is better than the current one.</source>
   <translation>Nenhum dos {count} posicionamentos testados é melhor que o atual.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/observed.py" />
   <source>Nor does it for: {names}.</source>
   <translation>Também não confere para: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/weekly/model.py" />
   <source>Not all units work all hours. Workloads are shares of their hours on duty.</source>
   <translation>Nem todas as viaturas trabalham em todos os horários. As cargas de trabalho são frações das suas horas de plantão.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/preview.py" />
   <source>Not chosen. “{field}” would fit.</source>
   <translation>Não escolhido. “{field}” serviria.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/figures.py" />
   <source>Not clear</source>
   <translation>Incerto</translation>
  </message>
  <message>
   <location filename="../../ui/pages/data.py" />
   <source>Not found, so the study's own copy will be used: {names}.</source>
   <translation>Entradas não encontradas, para as quais será usada a cópia do estudo: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/road_sheets.py" />
   <source>Not joined to the network</source>
   <translation>Sem ligação com a rede</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Not scored</source>
   <translation>Não avaliado</translation>
  </message>
  <message>
   <location filename="../../core/search/objective.py" />
   <source>Nothing counts in this objective. Give a measure and a call type a weight above 0.</source>
   <translation>Nada conta neste objetivo. Dê peso maior que 0 a uma medida e a um tipo de chamado.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithm.py" />
   <source>Nothing was changed.</source>
   <translation>Nada foi alterado.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Number of clusters</source>
   <translation>Número de agrupamentos</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tables.py" />
   <source>Number of units busy</source>
   <translation>Número de viaturas ocupadas</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tables.py" />
   <source>Number of units, n</source>
   <translation>Número de viaturas, n</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>Observed</source>
   <translation>Observado</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/service.py" />
   <source>Of its calls</source>
   <translation>De seus chamados</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Of the calls to which a lesser type of unit may go instead, the share that gets the type asked for. Lost calls count as not getting it.</source>
   <translation>Dos chamados aos quais pode ir um tipo inferior de viatura, a fração que recebe o tipo pedido. Os chamados perdidos contam como não o tendo recebido.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/grid.py" />
   <source>Of the plans scored, the smallest that is no worse than today is “{name}”. Today's units: {units}, bases: {bases}.</source>
   <translation>Dos planos avaliados, o menor que não é pior que o atual é “{name}”. Viaturas atuais: {units}, bases: {bases}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/workbooks/choice.py" />
   <source>Of “{name}”, only {sheets} was read. These sheets hold data too: {others}. If they belong to it, copy their rows into one sheet.</source>
   <translation>De “{name}”, leu-se apenas {sheets}. Estas planilhas também têm dados: {others}. Se fizerem parte, copie suas linhas para uma só planilha.</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/verdict.py" />
   <source>Off by too little to matter</source>
   <translation>Desvio sem importância</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>Off road</source>
   <translation>Fora das vias</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/unit_table.py" />
   <source>On duty</source>
   <translation>Plantão</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>On paper</source>
   <translation>No papel</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>On paper and in service</source>
   <translation>No papel e em operação</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/sheets.py" />
   <source>On paper it is</source>
   <translation>No papel, é</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>On paper no place is more than {minutes} min from a unit.</source>
   <translation>No papel, nenhum lugar está a mais de {minutes} min de uma viatura.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>On paper the nearest unit is {minutes} min away on average.</source>
   <translation>No papel, a viatura mais próxima está a {minutes} min, em média.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>On paper the plan covers {share} of calls.</source>
   <translation>No papel, o plano cobre {share} dos chamados.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>On paper, coverage goes from {low} to {high} as the bases go from {few} to {many}.</source>
   <translation>No papel, a cobertura vai de {low} a {high} quando as bases vão de {few} a {many}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>On scene</source>
   <translation>Na cena</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>On scene (min)</source>
   <translation>Na cena (min)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/evaluation.py" />
   <source>Once for each atom</source>
   <translation>Uma vez para cada átomo</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/covering_inputs.py" />
   <source>One plan for all hours</source>
   <translation>Um plano para todas as horas</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/simulation_inputs.py" />
   <source>One stage, as in the model</source>
   <translation>Uma só etapa, como no modelo</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/evaluation.py" />
   <source>One steady state at the mean rate</source>
   <translation>Um só regime, com a taxa média</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/building.py" />
   <source>One unit was put at each station. Change the fleet if that is not how it stands.</source>
   <translation>Foi posta uma viatura em cada base. Altere a frota se ela não for assim.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/road_inputs.py" />
   <source>One-way field</source>
   <translation>Campo de mão única</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_checks.py" />
   <source>One-way streets cut off much of “{layer}”. Check that its lines are drawn in the direction of travel. If they are not, tick “Drive both ways on one-way streets” (IGNORE_ONEWAY).</source>
   <translation>As vias de mão única isolam boa parte de “{layer}”. Verifique se as linhas estão desenhadas no sentido do tráfego. Se não estão, marque “Trafegar nos dois sentidos em vias de mão única” (IGNORE_ONEWAY).</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_directions.py" />
   <source>One-way streets were taken from the field “{field}” of “{layer}”.</source>
   <translation>As vias de mão única foram tiradas do campo “{field}” de “{layer}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/road_sheets.py" />
   <source>One-way trap</source>
   <translation>Sem saída por mão única</translation>
  </message>
  <message>
   <location filename="../../core/simulation/week.py" />
   <source>Only a call log with times of day can be replayed, and this study has none. Choose other arrivals.</source>
   <translation>Só é possível reproduzir um histórico de chamados com horários, e este estudo não tem. Escolha outro tipo de chegada.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/unit_stations.py" />
   <source>Only a straight line for trips from stations</source>
   <translation>Só uma reta para as viagens a partir de bases</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/update_inputs.py" />
   <source>Only a study that was built from layers can be updated. Import this one again.</source>
   <translation>Só um estudo criado a partir de camadas pode ser atualizado. Importe este de novo.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/export.py" />
   <source>Only a study's figures can be summed to zones. Leave out the file of results.</source>
   <translation>Só os indicadores de um estudo podem ser agregados em zonas. Deixe de fora o arquivo de resultados.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/demand_growth.py" />
   <source>Only in the districts named (empty: everywhere)</source>
   <translation>Só nos distritos indicados (vazio: em todos)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/demand_growth.py" />
   <source>Only inside these polygons</source>
   <translation>Só dentro destes polígonos</translation>
  </message>
  <message>
   <location filename="../../ui/forms/build_form.py" />
   <source>Only rows where</source>
   <translation>Só linhas em que</translation>
  </message>
  <message>
   <location filename="../../core/performance.py" />
   <source>Only the exact model gives the chance of each state, and for one period at a time. Evaluate one placement with the method “exact”.</source>
   <translation>Só o modelo exato dá a probabilidade de cada estado, e para um período de cada vez. Avalie um único posicionamento com o método “exact”.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>Only the first so many units of the list are ever sent.</source>
   <translation>Só este número de viaturas, as primeiras da lista, pode ser enviado.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>Only the nearest</source>
   <translation>Só as mais próximas</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_stages.py" />
   <source>Only {count} of {rows} rows have a usable time in “{field}”, too few for a mean, so it was not used.</source>
   <translation>Só {count} de {rows} linhas têm um horário utilizável em “{field}”, pouco para uma média, e por isso o campo não foi usado.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_stages.py" />
   <source>Only {count} of {rows} rows have a usable time in “{field}”. The means that rest on it are wrong unless those rows are typical.</source>
   <translation>Só {count} de {rows} linhas têm um horário utilizável em “{field}”. As médias que dependem dele estão erradas, a menos que essas linhas sejam típicas.</translation>
  </message>
  <message>
   <location filename="../../ui/state/session.py" />
   <source>Open or build a study first.</source>
   <translation>Primeiro abra ou crie um estudo.</translation>
  </message>
  <message>
   <location filename="../../ui/pages/data.py" />
   <source>Open sample</source>
   <translation>Abrir exemplo</translation>
  </message>
  <message>
   <location filename="../../ui/pages/data.py" />
   <source>Open study</source>
   <translation>Abrir estudo</translation>
  </message>
  <message>
   <location filename="../../ui/pages/data.py" />
   <source>Open study…</source>
   <translation>Abrir estudo…</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/answer_view.py" />
   <source>Open the result</source>
   <translation>Abrir o resultado</translation>
  </message>
  <message>
   <location filename="../../ui/state/session.py" />
   <source>Opening the study</source>
   <translation>Abrindo o estudo</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/answer_view.py" />
   <source>Opens the temporal controller, set to this answer's times.</source>
   <translation>Abre o controlador temporal, ajustado aos horários desta resposta.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Optimal</source>
   <translation>Ótimo</translation>
  </message>
  <message>
   <location filename="../../ui/dock.py" />
   <source>Optimise</source>
   <translation>Otimizar</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/unit_stations.py" />
   <source>Or a layer with units and their stations</source>
   <translation>Ou uma camada com as viaturas e suas bases</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/simulate.py" />
   <source>Or as many calls as fit in (seconds)</source>
   <translation>Ou quantos chamados couberem em (segundos)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/export.py" />
   <source>Or the results of another algorithm</source>
   <translation>Ou os resultados de outro algoritmo</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/duty_dialog.py" />
   <source>Or tick the days on which a shift starts, and choose its hours:</source>
   <translation>Ou marque os dias em que o plantão começa e escolha o horário:</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Order of dates</source>
   <translation>Ordem das datas</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/odmatrix.py" />
   <source>Origin</source>
   <translation>Origem</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/odmatrix.py" />
   <source>Origin name field</source>
   <translation>Campo do nome da origem</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/odmatrix.py" />
   <source>Origins</source>
   <translation>Origens</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/odmatrix.py" />
   <source>Origin–destination matrix</source>
   <translation>Matriz origem–destino</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Other hours</source>
   <translation>Demais horas</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>Out of reach</source>
   <translation>Fora de alcance</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/sheets.py" />
   <source>Out of reach of every site</source>
   <translation>Fora do alcance de todos os locais</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>Outcome</source>
   <translation>Desfecho</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/change.py" />
   <source>Over {minutes} min faster</source>
   <translation>Mais de {minutes} min mais rápida</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/change.py" />
   <source>Over {minutes} min slower</source>
   <translation>Mais de {minutes} min mais lenta</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/styles.py" />
   <source>Over {value}</source>
   <translation>Mais de {value}</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tables.py" />
   <source>Overall figures</source>
   <translation>Indicadores gerais</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>Parameter</source>
   <translation>Parâmetro</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/update_study.py" />
   <source>Parameters to empty, by name (such as CALL_FILTER)</source>
   <translation>Parâmetros a esvaziar, pelo nome (como CALL_FILTER)</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/approximate/model.py" />
   <source>Part of the fleet is close to overload and shares its queue with other calls. The approximation can be far off here, above all for waits: use the simulation.</source>
   <translation>Parte da frota está perto da sobrecarga e divide a fila com outros chamados. Aqui a aproximação pode errar muito, sobretudo nas esperas: use a simulação.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest_sheets.py" />
   <source>Partly imputed (1: yes)</source>
   <translation>Parcialmente imputado (1: sim)</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>Patients come to the base</source>
   <translation>Os pacientes vêm à base</translation>
  </message>
  <message>
   <location filename="../../core/week/usual_periods.py" />
   <source>Peak</source>
   <translation>Pico</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/fleet_size.py" />
   <source>People per unit, from</source>
   <translation>Habitantes por viatura, de</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/fleet_size.py" />
   <source>People per unit, to</source>
   <translation>Habitantes por viatura, até</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>Per-head rule</source>
   <translation>Regra per capita</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>Per-head rule: {count} units</source>
   <translation>Per capita: {count} viaturas</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/search.py" />
   <source>Percentage points</source>
   <translation>Pontos percentuais</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/timeline.py" />
   <source>Period</source>
   <translation>Período</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/covering_inputs.py" />
   <source>Period (empty: other hours)</source>
   <translation>Período (vazio: demais horas)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/study_inputs.py" />
   <source>Period (empty: the scenario's)</source>
   <translation>Período (vazio: o do cenário)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>Period “{name}”</source>
   <translation>Período “{name}”</translation>
  </message>
  <message>
   <location filename="../../core/weekly/groups.py" />
   <source>Period “{name}”: {problem}</source>
   <translation>Período “{name}”: {problem}</translation>
  </message>
  <message>
   <location filename="../../plugin/report/front_page.py" />
   <source>Period: {period}.</source>
   <translation>Período: {period}.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/demand_tables.py" />
   <source>Periods</source>
   <translation>Períodos</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Periods of your own</source>
   <translation>Seus próprios períodos</translation>
  </message>
  <message>
   <location filename="../../core/covering/infeasible.py" />
   <source>Periods: {names}.</source>
   <translation>Períodos: {names}.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/unit_table.py" />
   <source>Pin</source>
   <translation>Fixar</translation>
  </message>
  <message>
   <location filename="../../ui/map/menu.py" />
   <source>Pin {unit}, so that searches leave it here</source>
   <translation>Fixar {unit}, para que as buscas a deixem aqui</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/units.py" />
   <source>Pinned</source>
   <translation>Fixada</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>Placed by the district's name</source>
   <translation>Localizado pelo nome do distrito</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>Placement</source>
   <translation>Posicionamento</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/search.py" />
   <source>Placements tried</source>
   <translation>Posicionamentos testados</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/optimize.py" />
   <source>Placements tried: {count}. Final figures: {method}.</source>
   <translation>Posicionamentos testados: {count}. Números finais: {method}.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/groups.py" />
   <source>Placing units</source>
   <translation>Posicionar viaturas</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/sheets.py" />
   <source>Plan</source>
   <translation>Plano</translation>
  </message>
  <message>
   <location filename="../../plugin/report/tables.py" />
   <source>Plan by period</source>
   <translation>Plano por período</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/groups.py" />
   <source>Planning bases</source>
   <translation>Planejar bases</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/best_moves.py" />
   <source>Plans by number of moves</source>
   <translation>Planos por número de mudanças</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/sheets.py" />
   <source>Plans by unit type</source>
   <translation>Planos por tipo de viatura</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/sheets.py" />
   <source>Plans compared</source>
   <translation>Planos comparados</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/simulate.py" />
   <source>Plays the calls one by one, with rush hours, hospitals and shifts, and shows the result beside the hypercube model's.

Name another scenario to play the same calls through both and learn whether the difference is real. Recorded calls come as a layer for the Temporal Controller.

The stages of a call add up to each unit's service time. A stage time that you give replaces the log's, and changes the service time; if the log lacks that stage, it is taken out of the time on scene.</source>
   <translation>Simula os chamados um a um, com horários de pico, hospitais e turnos, e mostra o resultado ao lado do obtido pelo modelo hipercubo.

Indique outro cenário para passar os mesmos chamados pelos dois e saber se a diferença é real. Os chamados gravados vêm em uma camada para o Controlador Temporal.

As etapas de um chamado somam o tempo de atendimento de cada viatura. Um tempo de etapa que você informar substitui o do histórico e altera o tempo de atendimento; se o histórico não tem essa etapa, ele é descontado do tempo na cena.</translation>
  </message>
  <message>
   <location filename="../../core/study/edits.py" />
   <source>Point</source>
   <translation>Ponto</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/road_sheets.py" />
   <source>Points far from a road</source>
   <translation>Pontos longe de uma via</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/import_system.py" />
   <source>Polygons of the atoms</source>
   <translation>Polígonos dos átomos</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/study_sheets.py" />
   <source>Population</source>
   <translation>População</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/fleet_size.py" />
   <source>Population (empty: the districts')</source>
   <translation>População (vazio: a dos distritos)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>Predicted</source>
   <translation>Previsto</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest_sheets.py" />
   <source>Predicted and observed</source>
   <translation>Previsto e observado</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest_sheets.py" />
   <source>Predicted − observed</source>
   <translation>Previsto − observado</translation>
  </message>
  <message>
   <location filename="../../core/trust/backtest.py" />
   <source>Predicting the later days</source>
   <translation>Prevendo os últimos dias</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/lists_dialog.py" />
   <source>Preference lists for {type}</source>
   <translation>Listas de preferência de {type}</translation>
  </message>
  <message>
   <location filename="../../core/covering/question.py" />
   <source>Preference lists that are given outright cannot follow units to new bases, so the plans send the nearest unit of the same types. The current fleet keeps its lists, and part of any difference comes from that.</source>
   <translation>Listas de preferência explícitas não acompanham as viaturas a novas bases, por isso os planos enviam a viatura mais próxima dos mesmos tipos. A frota atual mantém suas listas, e parte de qualquer diferença vem disso.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/search.py" />
   <source>Preference lists that are given outright cannot name a new unit, so all these figures, the current fleet's too, send the nearest unit of the same types.</source>
   <translation>Listas de preferência explícitas não podem citar uma nova viatura, por isso todos estes números, inclusive os atuais, enviam a viatura mais próxima dos mesmos tipos.</translation>
  </message>
  <message>
   <location filename="../../core/search/result.py" />
   <source>Preference lists that are given outright do not follow a moved unit. Review them, or dispatch the nearest unit.</source>
   <translation>Listas de preferência explícitas não acompanham uma viatura movida. Revise-as ou despache a viatura mais próxima.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/service_inputs.py" />
   <source>Priority</source>
   <translation>Prioridade</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/road_sheets.py" />
   <source>Problem</source>
   <translation>Problema</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/covering_inputs.py" />
   <source>Prove or bound the plan with the integer solver</source>
   <translation>Provar o ótimo ou obter um limitante com o solver</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/simulate.py" />
   <source>Put the calls on the map at the places of real ones</source>
   <translation>Pôr os chamados no mapa nos locais dos chamados reais</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/system_tables.py" />
   <source>Put the name of the call type above this column.</source>
   <translation>Ponha o nome do tipo de chamado no alto desta coluna.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/compare.py" />
   <source>Puts scenarios side by side, and maps who gains and who loses.

Separate the names with semicolons, or leave them out to compare all. The others are held against the baseline if it is among them, and otherwise against the first. A single scenario is compared with the baseline.</source>
   <translation>Põe cenários lado a lado e mapeia quem ganha e quem perde.

Separe os nomes com ponto e vírgula, ou deixe vazio para comparar todos. Os demais são comparados com a referência, se ela estiver entre eles, ou então com o primeiro. Um cenário sozinho é comparado com a referência.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/file_kinds.py" />
   <source>QGIS cannot open “{name}” as a layer. It may be damaged or incomplete, or lack the layer that was named.</source>
   <translation>O QGIS não consegue abrir “{name}” como camada. O arquivo pode estar danificado ou incompleto, ou não ter a camada indicada.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/layer.py" />
   <source>QGIS cannot show the rows of “{name}”. Save it as CSV in UTF-8, with the header in its first row.</source>
   <translation>O QGIS não consegue mostrar as linhas de “{name}”. Salve o arquivo como CSV em UTF-8, com o cabeçalho na primeira linha.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/question_choice.py" />
   <source>Question</source>
   <translation>Pergunta</translation>
  </message>
  <message>
   <location filename="../../ui/pages/fleet.py" />
   <source>Queue, travel and demand</source>
   <translation>Fila, viagens e demanda</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Raise rates to make up for calls with no position</source>
   <translation>Aumentar as taxas para compensar chamados sem posição</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>Random arrivals, by period</source>
   <translation>Chegadas ao acaso, por período</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/report.py" />
   <source>Random seed</source>
   <translation>Semente aleatória</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Range of workloads</source>
   <translation>Amplitude das cargas de trabalho</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/gains.py" />
   <source>Rank</source>
   <translation>Posição</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/maintenance.py" />
   <source>Ranks the units by what is lost while each is in maintenance, and finds how the rest should then stand.

The last unit of a type ranks last, because no time or coverage shows the care that only it can give.</source>
   <translation>Ordena as viaturas pelo que se perde enquanto cada uma está em manutenção, e encontra onde as demais devem ficar.

A última viatura de um tipo fica por último, pois nenhum tempo ou cobertura reflete o cuidado que só ela pode prestar.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_inputs.py" />
   <source>Rates were raised to make up for the calls with no position: {count}.</source>
   <translation>As taxas foram aumentadas para compensar os chamados sem posição: {count}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Reach everywhere, and relocate only where it pays</source>
   <translation>Cobrir tudo, realocar se compensar</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Reached in time</source>
   <translation>Chamados no prazo</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/sites.py" />
   <source>Read as longitude and latitude, “{x}” and “{y}” of “{layer}” are not near the districts. If they are in another CRS, add the file with Layer › Add Layer › Add Delimited Text Layer, and choose that layer.</source>
   <translation>Lidos como longitude e latitude, “{x}” e “{y}” de “{layer}” não ficam perto dos distritos. Se estiverem em outro SRC, adicione o arquivo com Camada › Adicionar camada › Adicionar camada de texto delimitado e escolha essa camada.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_inputs.py" />
   <source>Reading the calls</source>
   <translation>Lendo os chamados</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_inputs.py" />
   <source>Reading the districts</source>
   <translation>Lendo os distritos</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/road_inputs.py" />
   <source>Reading the roads</source>
   <translation>Lendo as vias</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/build_study.py" />
   <source>Reading the stations</source>
   <translation>Lendo as bases</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/travel_inputs.py" />
   <source>Reading the travel times</source>
   <translation>Lendo os tempos de viagem</translation>
  </message>
  <message>
   <location filename="../../ui/forms/preview_panel.py" />
   <source>Reading…</source>
   <translation>Lendo…</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/figures.py" />
   <source>Real?</source>
   <translation>Real?</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>Reason</source>
   <translation>Motivo</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>Received</source>
   <translation>Recebido</translation>
  </message>
  <message>
   <location filename="../../plugin/report/front_page.py" />
   <source>Recommended changes</source>
   <translation>Mudanças recomendadas</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/scenario_bar.py" />
   <source>Redo</source>
   <translation>Refazer</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>Reduced: shake only</source>
   <translation>Reduzida: só perturbação</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/covering_inputs.py" />
   <source>Refine a plan that loses to the current one, by the hypercube search</source>
   <translation>Refinar, com a busca pelo hipercubo, um plano que perde para o atual</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>Refined, by the model</source>
   <translation>Refinado, pelo modelo</translation>
  </message>
  <message>
   <location filename="../../ui/state/evaluator.py" />
   <source>Refining the figures</source>
   <translation>Refinando os indicadores</translation>
  </message>
  <message>
   <location filename="../../plugin/dependencies.py" />
   <source>Reinstall it with your package manager, for example: sudo apt reinstall {package}.</source>
   <translation>Reinstale-o com o gerenciador de pacotes, por exemplo: sudo apt reinstall {package}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>Rejected</source>
   <translation>Rejeitada</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>Rejected calls</source>
   <translation>Chamados rejeitados</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>Rejected calls (the first {count} rows)</source>
   <translation>Chamados rejeitados (as primeiras {count} linhas)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/sheets.py" />
   <source>Relocations</source>
   <translation>Realocações</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>Relocations in a cycle: {count}. The temporal controller steps through the periods.</source>
   <translation>Realocações por ciclo: {count}. O controlador temporal percorre os períodos.</translation>
  </message>
  <message>
   <location filename="../../ui/pages/fleet.py" />
   <source>Remove</source>
   <translation>Remover</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/span_row.py" />
   <source>Remove these hours</source>
   <translation>Remover este horário</translation>
  </message>
  <message>
   <location filename="../../ui/pages/fleet.py" />
   <source>Remove units</source>
   <translation>Remover viaturas</translation>
  </message>
  <message>
   <location filename="../../ui/map/menu.py" />
   <source>Remove {unit}</source>
   <translation>Remover {unit}</translation>
  </message>
  <message>
   <location filename="../../ui/state/session.py" />
   <source>Rename the scenario</source>
   <translation>Renomear o cenário</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/scenario_bar.py" />
   <source>Rename…</source>
   <translation>Renomear…</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/road_sheets.py" />
   <source>Repair</source>
   <translation>Reparo</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/share_study.py" />
   <source>Replacing the calls</source>
   <translation>Substituindo os chamados</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/simulation_inputs.py" />
   <source>Replayed from the log</source>
   <translation>Reproduzidos do histórico</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/simulate.py" />
   <source>Replications</source>
   <translation>Replicações</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/report.py" />
   <source>Report</source>
   <translation>Relatório</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/groups.py" />
   <source>Report and export</source>
   <translation>Relatório e exportação</translation>
  </message>
  <message>
   <location filename="../../plugin/report/front_page.py" />
   <source>Report of {date}.</source>
   <translation>Relatório de {date}.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/road_inputs.py" />
   <source>Report points farther from a road than (m)</source>
   <translation>Avisar de pontos a mais desta distância de uma via (m)</translation>
  </message>
  <message>
   <location filename="../../plugin/report/publishing.py" />
   <source>Report: {title}</source>
   <translation>Relatório: {title}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>Response (min)</source>
   <translation>Resposta (min)</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/change.py" />
   <source>Response after (min)</source>
   <translation>Resposta depois (min)</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/change.py" />
   <source>Response before (min)</source>
   <translation>Resposta antes (min)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/nearest_dispatch.py" />
   <source>Response by call type</source>
   <translation>Resposta por tipo de chamado</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/sharing.py" />
   <source>Response in the original (min)</source>
   <translation>Resposta no original (min)</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Response in the worst-served atom</source>
   <translation>Resposta no átomo mais mal atendido</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Response of the right type of unit</source>
   <translation>Resposta do tipo certo de viatura</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/service_inputs.py" />
   <source>Response standard in minutes</source>
   <translation>Prazo de resposta em minutos</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/study_inputs.py" />
   <source>Response standard in minutes (empty: each call type's own)</source>
   <translation>Prazo de resposta em minutos (vazio: o de cada tipo de chamado)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/import_system.py" />
   <source>Response standard in minutes, where none is given</source>
   <translation>Prazo de resposta em minutos, onde não houver</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>Response times</source>
   <translation>Tempos de resposta</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/service_inputs.py" />
   <source>Response times leave out call handling and turn-out, which are not known. Set them (SETUP_MINUTES) if your standard counts from the call.</source>
   <translation>Os tempos de resposta não incluem regulação e mobilização, que são desconhecidas. Informe-as (SETUP_MINUTES) se o seu prazo conta a partir do chamado.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest_sheets.py" />
   <source>Response: predicted − observed (min)</source>
   <translation>Resposta: prevista − observada (min)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>Restocking (min)</source>
   <translation>Reposição (min)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>Result</source>
   <translation>Resultado</translation>
  </message>
  <message>
   <location filename="../../ui/dock.py" />
   <source>Review</source>
   <translation>Revisar</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Right type arrives in</source>
   <translation>Tipo certo chega em</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Right type of unit</source>
   <translation>Tipo certo de viatura</translation>
  </message>
  <message>
   <location filename="../../ui/sample.py" />
   <source>River (synthetic)</source>
   <translation>Rio (sintético)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/road_inputs.py" />
   <source>Road class</source>
   <translation>Classe da via</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/road_inputs.py" />
   <source>Road class field</source>
   <translation>Campo da classe da via</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>Road class “{name}”</source>
   <translation>Classe de via “{name}”</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>Road minutes to get up to speed</source>
   <translation>Minutos de via até atingir a velocidade</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>Road time</source>
   <translation>Tempo nas vias</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>Road time (min)</source>
   <translation>Tempo nas vias (min)</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>Road times by period: {factors}.</source>
   <translation>Tempos de viagem por período: {factors}.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/backdrop.py" />
   <source>Roads</source>
   <translation>Vias</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/road_inputs.py" />
   <source>Roads (empty: straight lines)</source>
   <translation>Vias (vazio: linhas retas)</translation>
  </message>
  <message>
   <location filename="../../ui/sample.py" />
   <source>Roads (synthetic)</source>
   <translation>Vias (sintéticas)</translation>
  </message>
  <message>
   <location filename="../../ui/forms/build_form.py" />
   <source>Roads and speeds</source>
   <translation>Vias e velocidades</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/road_sheets.py" />
   <source>Roads joined</source>
   <translation>Vias conectadas</translation>
  </message>
  <message>
   <location filename="../../plugin/report/checks.py" />
   <source>Roads read</source>
   <translation>Vias lidas</translation>
  </message>
  <message>
   <location filename="../../plugin/report/checks.py" />
   <source>Roads with an assumed speed</source>
   <translation>Vias com velocidade suposta</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/sites.py" />
   <source>Room for units</source>
   <translation>Vagas para viaturas</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>Room in the queue</source>
   <translation>Vagas na fila</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>Row in the log</source>
   <translation>Linha no histórico</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/from_layer.py" />
   <source>Row {row} of “{layer}”: {problem}</source>
   <translation>Linha {row} de “{layer}”: {problem}</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/system_columns.py" />
   <source>Row {row} of “{name}” has more cells than the header. Remove the extra ones, and put cells that hold a comma in quotes.</source>
   <translation>A linha {row} de “{name}” tem mais células que o cabeçalho. Remova as excedentes e ponha entre aspas as células que contêm vírgula.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/travel_table.py" />
   <source>Row {row} of “{name}” has “{value}” for {origin} → {target}, which has another time already. Give each trip one time.</source>
   <translation>A linha {row} de “{name}” tem “{value}” para {origin} → {target}, que já tem outro tempo. Dê um só tempo a cada viagem.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/travel_table.py" />
   <source>Row {row} of “{name}” has “{value}” for {origin} → {target}, which is not a time. Write times like 4.5, 4:30, 00:04:30 or 4 min.</source>
   <translation>A linha {row} de “{name}” tem “{value}” para {origin} → {target}, o que não é um tempo. Escreva os tempos como 4,5, 4:30, 00:04:30 ou 4 min.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/travel_table.py" />
   <source>Row {row} of “{name}” has “{value}” for {origin} → {target}, which stands for no route (trips like it: {count}). Any unit may be sent to any atom, so give each trip its real time, however long.</source>
   <translation>A linha {row} de “{name}” tem “{value}” para {origin} → {target}, o que significa ausência de rota (viagens assim: {count}). Qualquer viatura pode ser enviada a qualquer átomo, portanto dê a cada viagem seu tempo real, por maior que seja.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/system_columns.py" />
   <source>Row {row} of “{name}” has “{value}” under “{column}”.</source>
   <translation>A linha {row} de “{name}” tem “{value}” em “{column}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>Rows</source>
   <translation>Linhas</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/preview.py" />
   <source>Rows for each call: {rows}.</source>
   <translation>Linhas por chamado: {rows}.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/checks.py" />
   <source>Rows in the call log</source>
   <translation>Linhas no histórico de chamados</translation>
  </message>
  <message>
   <location filename="../../plugin/report/checks.py" />
   <source>Rows left out by the filter</source>
   <translation>Linhas excluídas pelo filtro</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_places.py" />
   <source>Rows of the log whose coordinates could not be used: {count}.</source>
   <translation>Linhas do histórico cujas coordenadas não puderam ser usadas: {count}.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/checks.py" />
   <source>Rows that could not be used</source>
   <translation>Linhas que não puderam ser usadas</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_places.py" />
   <source>Rows whose coordinates had lost their decimal mark, which was put back where they fall in the districts: {count}.</source>
   <translation>Linhas cujas coordenadas perderam o separador decimal, recolocado onde elas caem nos distritos: {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/pages/ask.py" />
   <source>Run</source>
   <translation>Executar</translation>
  </message>
  <message>
   <location filename="../../plugin/dependencies.py" />
   <source>Run OSGeo4W Setup and reinstall {package}, or install QGIS again.</source>
   <translation>Execute o OSGeo4W Setup e reinstale {package}, ou instale o QGIS de novo.</translation>
  </message>
  <message>
   <location filename="../../plugin/dependencies.py" />
   <source>Run OSGeo4W Setup, choose Advanced Install and select {packages}.</source>
   <translation>Execute o OSGeo4W Setup, escolha Advanced Install e selecione {packages}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/observed.py" />
   <source>Run “Match the log” before you act on the model's figures.</source>
   <translation>Execute “Ajustar ao histórico” antes de agir com base nos indicadores do modelo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Same bases, by period</source>
   <translation>Mesmas bases, por período</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Same bases, once</source>
   <translation>Mesmas bases, fixo</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>Sample</source>
   <translation>Amostra</translation>
  </message>
  <message>
   <location filename="../../ui/sample.py" />
   <source>Sample town</source>
   <translation>Cidade de exemplo</translation>
  </message>
  <message>
   <location filename="../../ui/sample.py" />
   <source>Sample town (synthetic)</source>
   <translation>Cidade de exemplo (sintética)</translation>
  </message>
  <message>
   <location filename="../../core/week/period.py" />
   <source>Sat</source>
   <translation>Sáb</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/saving_notice.py" />
   <source>Save a copy…</source>
   <translation>Salvar uma cópia…</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/file_kinds.py" />
   <source>Save it as CSV or xlsx.</source>
   <translation>Salve-o como CSV ou xlsx.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/study_path.py" />
   <source>Save the study as</source>
   <translation>Salvar o estudo como</translation>
  </message>
  <message>
   <location filename="../../ui/pages/ask.py" />
   <source>Saving a copy</source>
   <translation>Salvando uma cópia</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/build_study.py" />
   <source>Saving the study</source>
   <translation>Salvando o estudo</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/comparison.py" />
   <source>Scenario</source>
   <translation>Cenário</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/study_inputs.py" />
   <source>Scenario (empty: the baseline)</source>
   <translation>Cenário (vazio: a referência)</translation>
  </message>
  <message>
   <location filename="../../core/covering/contest.py" />
   <source>Scenario “{name}”: {problem}</source>
   <translation>Cenário “{name}”: {problem}</translation>
  </message>
  <message>
   <location filename="../../ui/workbench.py" />
   <source>Scenario: {name}</source>
   <translation>Cenário: {name}</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/compare.py" />
   <source>Scenarios</source>
   <translation>Cenários</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/report.py" />
   <source>Scenarios to report on</source>
   <translation>Cenários do relatório</translation>
  </message>
  <message>
   <location filename="../../core/covering/search_and_prove.py" />
   <source>Searching and proving</source>
   <translation>Buscando e provando</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>Second choices</source>
   <translation>Segundas escolhas</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/travel_inputs.py" />
   <source>Seconds</source>
   <translation>Segundos</translation>
  </message>
  <message>
   <location filename="../../ui/pages/data.py" />
   <source>See how busy each ambulance is, who is reached in time, and where the ambulances should stand. New here? Open the sample.</source>
   <translation>Veja a carga de trabalho de cada ambulância, quem é alcançado no prazo e onde as ambulâncias devem ficar. Primeira vez? Abra o exemplo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/unit_stations.py" />
   <source>Seems to start at</source>
   <translation>Parece partir de</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/export.py" />
   <source>Semicolons, with a decimal comma</source>
   <translation>Ponto e vírgula, com vírgula decimal</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>Send one unit of each choice</source>
   <translation>Enviar uma viatura de cada opção</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>Send {type}</source>
   <translation>Enviar {type}</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/export.py" />
   <source>Separators in CSV files</source>
   <translation>Separadores nos arquivos CSV</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/service.py" />
   <source>Served by</source>
   <translation>Atendido por</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>Served, with no standard</source>
   <translation>Atendido, sem prazo definido</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/unit_table.py" />
   <source>Service</source>
   <translation>Atend.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/demand_tables.py" />
   <source>Service (min)</source>
   <translation>Atendimento (min)</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/layer_dialog.py" />
   <source>Service minutes (empty: as today)</source>
   <translation>Minutos de atendimento (vazio: como hoje)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>Service times</source>
   <translation>Tempos de atendimento</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/service.py" />
   <source>Service times are exponential</source>
   <translation>Os tempos de atendimento são exponenciais</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/model_settings.py" />
   <source>Service times follow travel</source>
   <translation>Atendimento varia com a viagem</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_stages.py" />
   <source>Services of over {hours} hours: {count}. They raise the mean service time from {usual} to {mean} minutes. If they are errors, enter the service time yourself.</source>
   <translation>Atendimentos de mais de {hours} horas: {count}. Eles elevam o tempo médio de atendimento de {usual} para {mean} minutos. Se forem erros, informe você mesmo o tempo de atendimento.</translation>
  </message>
  <message>
   <location filename="../../ui/state/session.py" />
   <source>Set as baseline</source>
   <translation>Definir como referência</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>Set-up (min)</source>
   <translation>Preparo (min)</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>Set-up time</source>
   <translation>Tempo de preparo</translation>
  </message>
  <message>
   <location filename="../../ui/pages/fleet.py" />
   <source>Sets the days and hours in which the selected units work.</source>
   <translation>Define os dias e horários de plantão das viaturas selecionadas.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>Setting</source>
   <translation>Configuração</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>Settings, to repeat this report</source>
   <translation>Configurações, para repetir este relatório</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/field_choices.py" />
   <source>Several fields may be the calls' coordinates, and they differ: {fields}. Choose X_FIELD and Y_FIELD.</source>
   <translation>Vários campos podem ser as coordenadas dos chamados, e eles diferem: {fields}. Escolha X_FIELD e Y_FIELD.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/field_choices.py" />
   <source>Several fields may be {parameter}, and their values differ: {fields}. Choose one.</source>
   <translation>Vários campos podem ser {parameter}, e seus valores diferem: {fields}. Escolha um.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/areas.py" />
   <source>Shade</source>
   <translation>Tom</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/sheets.py" />
   <source>Share covered on paper</source>
   <translation>Fração coberta no papel</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest_sheets.py" />
   <source>Share imputed</source>
   <translation>Fração imputada</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/sheets.py" />
   <source>Share in time, in simulation</source>
   <translation>Fração no prazo, na simulação</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tables.py" />
   <source>Share late or lost</source>
   <translation>Fração fora do prazo ou perdida</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Share lost</source>
   <translation>Fração perdida</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tables.py" />
   <source>Share of these calls</source>
   <translation>Fração destes chamados</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tables.py" />
   <source>Share of time</source>
   <translation>Fração do tempo</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Share of time busy</source>
   <translation>Carga de trabalho</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Share of time busy at base</source>
   <translation>Fração do tempo ocupada na base</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Share of trips outside the unit's area</source>
   <translation>Fração das viagens fora da área da viatura</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/covering_inputs.py" />
   <source>Share of trips that must be in time (%; 50 takes mean times)</source>
   <translation>Viagens que devem ficar no prazo (%; 50 usa os tempos médios)</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tables.py" />
   <source>Share reached</source>
   <translation>Fração alcançada</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tables.py" />
   <source>Share reached by minutes</source>
   <translation>Fração alcançada por minuto</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Share reached in time</source>
   <translation>Fração no prazo</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Share served by a backup</source>
   <translation>Fração atendida por apoio</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>Share taken to hospital</source>
   <translation>Fração levada ao hospital</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/simulation_inputs.py" />
   <source>Share taken to hospital, 0 to 1 (empty: the log)</source>
   <translation>Fração levada ao hospital, de 0 a 1 (vazio: histórico)</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tables.py" />
   <source>Share that gets n units</source>
   <translation>Fração que recebe n viaturas</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Share that waits</source>
   <translation>Fração que espera</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>Share up to this</source>
   <translation>Fração acumulada</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Share with the right type of unit</source>
   <translation>Fração com o tipo certo de viatura</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Shortest longest trip</source>
   <translation>Menor viagem máxima</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Shortest mean trip</source>
   <translation>Menor viagem média</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/chart_view.py" />
   <source>Show the chart in a window</source>
   <translation>Mostrar o gráfico em uma janela</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/study_card.py" />
   <source>Show the checks as layers</source>
   <translation>Mostrar as verificações em camadas</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/fleet_size.py" />
   <source>Show the per-head rule outside Brazil too</source>
   <translation>Mostrar a regra por habitante também fora do Brasil</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/table_browser.py" />
   <source>Show the table in a window</source>
   <translation>Mostrar a tabela em uma janela</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/demand_growth.py" />
   <source>Shows how the service copes with more calls, everywhere or in chosen districts, and whether the units should then stand elsewhere.

The map shows the greatest increase that the fleet can bear where it stands.</source>
   <translation>Mostra como o serviço lida com mais chamados, em toda parte ou em distritos escolhidos, e se as viaturas deveriam então ficar em outros locais.

O mapa mostra o maior aumento que a frota suporta onde está.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/conditions_panel.py" />
   <source>Shows the figures of these calls. The others still keep the units busy.</source>
   <translation>Mostra os indicadores destes chamados. Os outros continuam ocupando as viaturas.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/comparison.py" />
   <source>Side by side</source>
   <translation>Lado a lado</translation>
  </message>
  <message>
   <location filename="../../core/simulation/run.py" />
   <source>Simulate at least {count} calls.</source>
   <translation>Simule pelo menos {count} chamados.</translation>
  </message>
  <message>
   <location filename="../../core/simulation/run.py" />
   <source>Simulate at most {calls} calls, in at most {count} replications.</source>
   <translation>Simule no máximo {calls} chamados, em no máximo {count} replicações.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>Simulated calls</source>
   <translation>Chamados simulados</translation>
  </message>
  <message>
   <location filename="../../core/weekly/evaluation.py" />
   <source>Simulating</source>
   <translation>Simulando</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>Simulation</source>
   <translation>Simulação</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/figures.py" />
   <source>Simulation and model</source>
   <translation>Simulação e modelo</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/answer.py" />
   <source>Simulation: {scenario}</source>
   <translation>Simulação: {scenario}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/sheets.py" />
   <source>Site</source>
   <translation>Local</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/shift_inputs.py" />
   <source>Site (empty: off duty)</source>
   <translation>Local (vazio: fora de plantão)</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/layer_dialog.py" />
   <source>Site (empty: where the point is)</source>
   <translation>Local (vazio: onde está o ponto)</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/sites.py" />
   <source>Site {n}</source>
   <translation>Local {n}</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/sites.py" />
   <source>Sites</source>
   <translation>Locais</translation>
  </message>
  <message>
   <location filename="../../ui/forms/build_form.py" />
   <source>Sites and service</source>
   <translation>Locais e atendimento</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/update.py" />
   <source>Sites routed again: {count} of {total}.</source>
   <translation>Locais com rotas recalculadas: {count} de {total}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/update.py" />
   <source>Sites that are gone</source>
   <translation>Locais que deixaram de existir</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/covering_inputs.py" />
   <source>Sites that may not be used (separated by commas)</source>
   <translation>Locais proibidos (separados por vírgula)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/update.py" />
   <source>Sites that moved, with their units</source>
   <translation>Locais que mudaram de lugar, com suas viaturas</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/update.py" />
   <source>Sites with another name</source>
   <translation>Locais com outro nome</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>So few units could not keep up with the calls.</source>
   <translation>Tão poucas viaturas não dariam conta dos chamados.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/exact/model.py" />
   <source>Solving the exact model</source>
   <translation>Resolvendo o modelo exato</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/grid.py" />
   <source>Some numbers of units and bases have no plan: none met the model's demands, or time ran out.</source>
   <translation>Alguns números de viaturas e bases ficaram sem plano: nenhum atendeu às exigências do modelo, ou o tempo acabou.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/grid.py" />
   <source>Some plans leave out units for which their bases have no room. The table “Plans compared” names them.</source>
   <translation>Alguns planos deixam de fora viaturas para as quais suas bases não têm espaço. A tabela “Planos comparados” diz quais.</translation>
  </message>
  <message>
   <location filename="../../core/covering/contest.py" />
   <source>Some plans were not scored with busy units counted. Allow more time.</source>
   <translation>Alguns planos não foram avaliados contando as viaturas ocupadas. Dê mais tempo.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/site_inputs.py" />
   <source>Some sites allow unit types that the fleet does not have: {names}.</source>
   <translation>Alguns locais permitem tipos de viatura que a frota não tem: {names}.</translation>
  </message>
  <message>
   <location filename="../../ui/state/workers.py" />
   <source>Something went wrong: {error}. The details are in QGIS's Log Messages panel.</source>
   <translation>Algo deu errado: {error}. Os detalhes estão no painel de registro de mensagens do QGIS.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>Source of the data</source>
   <translation>Fonte dos dados</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/road_inputs.py" />
   <source>Speed (km/h)</source>
   <translation>Velocidade (km/h)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/road_inputs.py" />
   <source>Speed between a point and its road (km/h)</source>
   <translation>Velocidade entre um ponto e sua via (km/h)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/road_inputs.py" />
   <source>Speed field</source>
   <translation>Campo da velocidade</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/road_inputs.py" />
   <source>Speed where none is known (km/h)</source>
   <translation>Velocidade onde não houver (km/h)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/road_inputs.py" />
   <source>Speeds by road class (0 closes a class)</source>
   <translation>Velocidades por classe de via (0 fecha a classe)</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/roads.py" />
   <source>Speeds were taken from the field “{field}” of “{layer}”, in {unit} unless a value says otherwise.</source>
   <translation>As velocidades vieram do campo “{field}” de “{layer}”, em {unit}, salvo onde o valor indica outra unidade.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>Spread</source>
   <translation>Dispersão</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>Spread of the trips</source>
   <translation>Dispersão das viagens</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>Stages of a call</source>
   <translation>Etapas de um chamado</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>Stamps that are unreadable or out of order were left out of the measured times ({fields}). Their calls still count as demand.</source>
   <translation>Horários ilegíveis ou fora de ordem não entraram nos tempos medidos ({fields}). Seus chamados ainda contam como demanda.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/comparison.py" />
   <source>Standard</source>
   <translation>Prazo</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tables.py" />
   <source>Standard (min)</source>
   <translation>Prazo (min)</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Standard deviation of response</source>
   <translation>Desvio padrão da resposta</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Standard deviation of workloads</source>
   <translation>Desvio-padrão das cargas de trabalho</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/simulation_inputs.py" />
   <source>Standard deviation ÷ mean of lognormal and gamma times (empty: the log)</source>
   <translation>Desvio-padrão ÷ média dos tempos lognormais e gama (vazio: histórico)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/timeline.py" />
   <source>Starts</source>
   <translation>Início</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest_sheets.py" />
   <source>Station</source>
   <translation>Base</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/sheets.py" />
   <source>Station kept</source>
   <translation>Base mantida</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/sheets.py" />
   <source>Station not used</source>
   <translation>Base não usada</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/site_inputs.py" />
   <source>Stations</source>
   <translation>Bases</translation>
  </message>
  <message>
   <location filename="../../ui/sample.py" />
   <source>Stations (synthetic)</source>
   <translation>Bases (sintéticas)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/candidate_inputs.py" />
   <source>Stations and candidate sites</source>
   <translation>Bases e locais candidatos</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/unit_stations.py" />
   <source>Stations of the units</source>
   <translation>Bases das viaturas</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/candidate_inputs.py" />
   <source>Stations, or the middle of any atom</source>
   <translation>Bases ou o centro de qualquer átomo</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/totals.py" />
   <source>Stations: {count}.</source>
   <translation>Bases: {count}.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>Step of the descent</source>
   <translation>Passo da descida</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/answer_view.py" />
   <source>Step through time</source>
   <translation>Percorrer no tempo</translation>
  </message>
  <message>
   <location filename="../../ui/pages/evaluate.py" />
   <source>Stop</source>
   <translation>Parar</translation>
  </message>
  <message>
   <location filename="../../ui/workbench.py" />
   <source>Stopped before there was a result.</source>
   <translation>Interrompido antes de haver um resultado.</translation>
  </message>
  <message>
   <location filename="../../ui/pages/evaluate.py" />
   <source>Stopped. Choose a method to go on.</source>
   <translation>Parado. Escolha um método para continuar.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/sites.py" />
   <source>Straight distance (km)</source>
   <translation>Distância em linha reta (km)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/backtest.py" />
   <source>Study</source>
   <translation>Estudo</translation>
  </message>
  <message>
   <location filename="../../plugin/output/export/folder.py" />
   <source>Styled layers and tables as a GeoPackage</source>
   <translation>Camadas com estilo e tabelas em GeoPackage</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>Such calls need no travel and never wait.</source>
   <translation>Esses chamados não exigem viagem e nunca esperam.</translation>
  </message>
  <message>
   <location filename="../../ui/pages/evaluate.py" />
   <source>Suggest a move</source>
   <translation>Sugerir mudança</translation>
  </message>
  <message>
   <location filename="../../ui/pages/evaluate.py" />
   <source>Sum to other polygons</source>
   <translation>Agregar em outros polígonos</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/parameters.py" />
   <source>Summary</source>
   <translation>Resumo</translation>
  </message>
  <message>
   <location filename="../../core/week/period.py" />
   <source>Sun</source>
   <translation>Dom</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/import_system.py" />
   <source>System file, workbook or table of rates</source>
   <translation>Arquivo de sistema, pasta de trabalho ou tabela de taxas</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/import_system.py" />
   <source>System files and tables</source>
   <translation>Arquivos de sistema e tabelas</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/table_browser.py" />
   <source>Table</source>
   <translation>Tabela</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/import_system.py" />
   <source>Table of call types</source>
   <translation>Tabela de tipos de chamado</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/service_inputs.py" />
   <source>Table of rules (CALL_RULES)</source>
   <translation>Tabela de regras (CALL_RULES)</translation>
  </message>
  <message>
   <location filename="../../core/parsing/shifts.py" />
   <source>Table of shifts</source>
   <translation>Tabela de turnos</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/import_system.py" />
   <source>Table of travel times</source>
   <translation>Tabela de tempos de viagem</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/travel_inputs.py" />
   <source>Table of travel times, in place of roads</source>
   <translation>Tabela de tempos de viagem, em vez de vias</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/import_system.py" />
   <source>Table of units</source>
   <translation>Tabela de viaturas</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/unit_stations.py" />
   <source>Table of units (empty: found from the log)</source>
   <translation>Tabela de viaturas (vazia: obtida do histórico)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/calibrate_travel.py" />
   <source>Tables</source>
   <translation>Tabelas</translation>
  </message>
  <message>
   <location filename="../../plugin/output/export/folder.py" />
   <source>Tables as CSV</source>
   <translation>Tabelas em CSV</translation>
  </message>
  <message>
   <location filename="../../plugin/output/export/folder.py" />
   <source>Tables as an Excel workbook</source>
   <translation>Tabelas em pasta de trabalho do Excel</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/calibrate_travel.py" />
   <source>Take the fleet from the log too</source>
   <translation>Obter também a frota do histórico</translation>
  </message>
  <message>
   <location filename="../../ui/pages/data.py" />
   <source>Take today's fleet anew</source>
   <translation>Refazer a frota atual</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/update_study.py" />
   <source>Take today's fleet anew from the stations or the log</source>
   <translation>Refazer a frota atual a partir das bases ou do histórico</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>Taken to hospital</source>
   <translation>Levado ao hospital</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>Target: {share}</source>
   <translation>Meta: {share}</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/check_assumptions.py" />
   <source>Tests what the model assumes against the call log, and says what to do where it does not hold.

It looks at demand by hour, weekday and month, at whether calls arrive at random, and at service times: their shape, whether units differ, and travel's share.</source>
   <translation>Testa as hipóteses do modelo com o histórico de chamados e diz o que fazer quando elas não valem.

Examina a demanda por hora, dia da semana e mês, se os chamados chegam ao acaso, e os tempos de atendimento: sua distribuição, se as viaturas diferem e a parcela da viagem.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>That falls short of a floor, of today's figures, or in the simulator.</source>
   <translation>Ela fica aquém de um piso, dos indicadores atuais, ou da meta no simulador.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/front_page.py" />
   <source>That is {count} more calls a day reached in time.</source>
   <translation>São {count} chamados a mais por dia alcançados no prazo.</translation>
  </message>
  <message>
   <location filename="../../core/study/edits.py" />
   <source>That place is over {km} km from the study's region. Choose one nearer. If the map shows it inside, check the project's coordinate reference system.</source>
   <translation>Esse ponto fica a mais de {km} km da região do estudo. Escolha um mais próximo. Se o mapa o mostra dentro da região, confira o sistema de referência de coordenadas do projeto.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/from_layer.py" />
   <source>That place is too far from the study's region.</source>
   <translation>Esse lugar fica longe demais da região do estudo.</translation>
  </message>
  <message>
   <location filename="../../ui/map/tool.py" />
   <source>That point is {metres} m from the nearest road. The time to cover that distance is counted in every trip.</source>
   <translation>Esse ponto está a {metres} m da via mais próxima. O tempo para vencer essa distância conta em todas as viagens.</translation>
  </message>
  <message>
   <location filename="../../core/demand/areas.py" />
   <source>That would make about {count} atoms, and the limit is {limit}. Merge districts, or choose fewer clusters or larger hexagons.</source>
   <translation>Isso daria cerca de {count} átomos, e o limite é {limit}. Una distritos ou escolha menos agrupamentos ou hexágonos maiores.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_inputs.py" />
   <source>The CRS of X and Y is not known. Write it like EPSG:31983.</source>
   <translation>O SRC de X e Y é desconhecido. Escreva-o como EPSG:31983.</translation>
  </message>
  <message>
   <location filename="../../plugin/dependencies.py" />
   <source>The Python package {name} is installed ({path}) but cannot be loaded: {reason}. {remedy} If you added {name} or numpy with pip, remove that copy. Then restart QGIS.</source>
   <translation>O pacote Python {name} está instalado ({path}), mas não pode ser carregado: {reason}. {remedy} Se você instalou {name} ou numpy com o pip, remova essa cópia. Depois reinicie o QGIS.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/approximate/model.py" />
   <source>The approximation did not settle, as can happen close to overload. Use the simulation, or the exact model if the fleet is small.</source>
   <translation>A aproximação não convergiu, o que pode ocorrer perto da sobrecarga. Use a simulação, ou o modelo exato se a frota for pequena.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The at-base service rate of unit “{unit}” must be above zero.</source>
   <translation>A taxa de atendimento na base da viatura “{unit}” deve ser maior que zero.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>The back-test could not be kept in the study. {problem}</source>
   <translation>Não foi possível guardar o teste retrospectivo no estudo. {problem}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/update.py" />
   <source>The back-test was of the earlier data, and is gone. Run it again.</source>
   <translation>O teste retrospectivo era dos dados anteriores e foi descartado. Execute-o de novo.</translation>
  </message>
  <message>
   <location filename="../../core/covering/best_location.py" />
   <source>The bases have no room for {count} of the {fleet} units, which the plan leaves out: {names}.</source>
   <translation>As bases não têm espaço para {count} das {fleet} viaturas, que o plano deixa de fora: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/search.py" />
   <source>The busiest unit is busy {after} of the time, against {before} before.</source>
   <translation>A viatura mais ocupada trabalha {after} do tempo, contra {before} antes.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/evaluation.py" />
   <source>The busiest unit is {unit}, busy {share} of the time.</source>
   <translation>A viatura mais ocupada é {unit}, com {share} do tempo.</translation>
  </message>
  <message>
   <location filename="../../core/demand/demand.py" />
   <source>The call log covers no hour of the period “{name}”. Change the period, or use a longer log.</source>
   <translation>O histórico de chamados não cobre nenhuma hora do período “{name}”. Altere o período ou use um histórico mais longo.</translation>
  </message>
  <message>
   <location filename="../../core/study/refitting.py" />
   <source>The call type “{type}” is new: check its rule and standard.</source>
   <translation>O tipo de chamado “{type}” é novo: confira sua regra e seu prazo.</translation>
  </message>
  <message>
   <location filename="../../core/demand/demand.py" />
   <source>The calls have dates but no times, so the period “{name}” must be made of whole days.</source>
   <translation>Os chamados têm data, mas não hora, por isso o período “{name}” deve ser feito de dias inteiros.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_hours.py" />
   <source>The calls have dates but no times, so there is no peak period.</source>
   <translation>Os chamados têm data, mas não hora, por isso não há período de pico.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_hours.py" />
   <source>The calls that pass the filter fill only {share} of the log's hours, but their rate is over all of them. To study a stretch of time, filter on the time field itself.</source>
   <translation>Os chamados que passam pelo filtro ocupam só {share} das horas do histórico, mas sua taxa considera todas elas. Para estudar um intervalo de tempo, filtre pelo próprio campo da hora.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/field_choices.py" />
   <source>The calls were placed by the field “{field}”.</source>
   <translation>Os chamados foram localizados pelo campo “{field}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/field_choices.py" />
   <source>The calls were placed by the fields “{x}” and “{y}”.</source>
   <translation>Os chamados foram localizados pelos campos “{x}” e “{y}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/field_choices.py" />
   <source>The calls' coordinates are not degrees, and were read as {crs}, in which they fall in the districts. If that is not their CRS, set it (CALLS_CRS).</source>
   <translation>As coordenadas dos chamados não são graus, e foram lidas como {crs}, em que caem nos distritos. Se esse não é o SRC delas, informe-o (CALLS_CRS).</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/field_choices.py" />
   <source>The calls' dates were taken from “{field}”.</source>
   <translation>As datas dos chamados foram tiradas de “{field}”.</translation>
  </message>
  <message>
   <location filename="../../core/planning/constraints.py" />
   <source>The cap on workload is {cap}. Give a share above 0 and at most 1.</source>
   <translation>O teto da carga de trabalho é {cap}. Informe uma fração maior que 0 e de no máximo 1.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/sites.py" />
   <source>The capacity of “{site}” in the layer “{layer}” is “{value}”. Make it a whole number of units, or leave it empty for no limit.</source>
   <translation>A capacidade de “{site}” na camada “{layer}” é “{value}”. Use um número inteiro de viaturas, ou deixe vazio para não ter limite.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>The changes are those of the scenario “{name}”.</source>
   <translation>As mudanças são as do cenário “{name}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/front_page.py" />
   <source>The changes examined</source>
   <translation>Mudanças examinadas</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>The cheapest fleet found to meet the target of {target} is {fleet}, at a cost of {cost}.</source>
   <translation>A frota mais barata encontrada para a meta de {target} é {fleet}, ao custo de {cost}.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithm.py" />
   <source>The computer ran out of memory. Close other programs, or use fewer districts, sites or calls, or the approximate method.</source>
   <translation>O computador ficou sem memória. Feche outros programas, ou use menos distritos, locais ou chamados, ou o método aproximado.</translation>
  </message>
  <message>
   <location filename="../../core/covering/request.py" />
   <source>The constraints name sites that do not exist: {names}.</source>
   <translation>As restrições citam locais que não existem: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_places.py" />
   <source>The coordinates have lost their decimal mark, as when a spreadsheet turns -34.88444 into -3.488.444, and it cannot be put back for certain. Use the file as it was first exported.</source>
   <translation>As coordenadas perderam o separador decimal, como quando uma planilha transforma -34.88444 em -3.488.444, e não é possível recolocá-lo com certeza. Use o arquivo como foi exportado originalmente.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_places.py" />
   <source>The coordinates lack their minus signs. Those south and west are negative.</source>
   <translation>Faltam os sinais de menos nas coordenadas. As do sul e do oeste são negativas.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/sharing.py" />
   <source>The copy beside its original</source>
   <translation>A cópia ao lado do original</translation>
  </message>
  <message>
   <location filename="../../ui/pages/data.py" />
   <source>The copy for sharing is “{path}”.</source>
   <translation>A cópia para compartilhar é “{path}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/sharing.py" />
   <source>The copy holds no single calls.</source>
   <translation>A cópia não tem chamados individuais.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/sharing.py" />
   <source>The copy is over a point off for: {names}. Quote the original's figures for these. A longer log gives a closer copy.</source>
   <translation>A cópia difere em mais de um ponto percentual em: {names}. Nesses casos, cite os indicadores do original. Um histórico mais longo dá uma cópia mais fiel.</translation>
  </message>
  <message>
   <location filename="../../core/search/fleet_size.py" />
   <source>The cost of a “{type}” must be a number above 0.</source>
   <translation>O custo de uma “{type}” deve ser um número acima de 0.</translation>
  </message>
  <message>
   <location filename="../../core/covering/request.py" />
   <source>The cost of relocating must be a number of 0 or more.</source>
   <translation>O custo de realocação deve ser um número igual ou maior que 0.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/nearest_dispatch.py" />
   <source>The current lists already send the nearest unit of the preferred type.</source>
   <translation>As listas atuais já enviam a viatura mais próxima do tipo preferido.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>The current plan stays best: no plan scored beats it once busy units count.</source>
   <translation>O plano atual continua o melhor: nenhum plano avaliado o supera quando se contam as viaturas ocupadas.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>The current {fleet} reach {share} where they stand.</source>
   <translation>A frota atual, de {fleet}, alcança {share} onde está.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/dates.py" />
   <source>The date “{example}” does not have day and month in the order chosen, or in that of the other dates. Check “Order of dates”, and write all dates one way.</source>
   <translation>A data “{example}” não tem dia e mês na ordem escolhida, ou na das outras datas. Confira “Ordem das datas” e escreva todas da mesma forma.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/dates.py" />
   <source>The dates in “{field}”, such as “{example}”, can be read in more than one way. Set “Order of dates” (DATE_ORDER) to say which number comes first.</source>
   <translation>As datas de “{field}”, como “{example}”, podem ser lidas de mais de uma forma. Defina “Ordem das datas” (DATE_ORDER) para dizer qual número vem primeiro.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/periods.py" />
   <source>The days “{days}” of the period “{name}” cannot be read. Write them like Mon-Fri or Sat, Sun, or as numbers from 1 (Monday) to 7.</source>
   <translation>Não foi possível ler os dias “{days}” do período “{name}”. Escreva-os como Seg-Sex ou Sáb, Dom, ou com números de 1 (segunda-feira) a 7.</translation>
  </message>
  <message>
   <location filename="../../core/asking.py" />
   <source>The demand factor must be a number above zero.</source>
   <translation>O fator de demanda deve ser um número maior que zero.</translation>
  </message>
  <message>
   <location filename="../../core/system.py" />
   <source>The demand factor must be one number, or one for each atom.</source>
   <translation>O fator de demanda deve ser um único número, ou um para cada átomo.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/notes.py" />
   <source>The dispatch rules never send these units: {units}.</source>
   <translation>As regras de despacho nunca enviam estas viaturas: {units}.</translation>
  </message>
  <message>
   <location filename="../../plugin/output/overwriting.py" />
   <source>The earlier “{name}” may hold scenarios or changes of yours, which the new one lacks. It was kept as “{earlier}”.</source>
   <translation>O arquivo “{name}” anterior pode ter cenários ou alterações suas que o novo não tem. Ele foi guardado como “{earlier}”.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/exact/second_choices.py" />
   <source>The exact model allows for second choices only roughly. The approximation and the simulation follow them better.</source>
   <translation>O modelo exato considera as segundas escolhas apenas de forma aproximada. A aproximação e a simulação as representam melhor.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/exact/balance.py" />
   <source>The exact model did not converge. Limit the queue, or use the approximation or the simulation.</source>
   <translation>O modelo exato não convergiu. Limite a fila, ou use a aproximação ou a simulação.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/exact/size.py" />
   <source>The exact model would take more than the {seconds} seconds that it has. Allow more time, or use the approximation or the simulation.</source>
   <translation>O modelo exato levaria mais do que os {seconds} segundos de que dispõe. Dê mais tempo, ou use a aproximação ou a simulação.</translation>
  </message>
  <message>
   <location filename="../../plugin/output/export/folder.py" />
   <source>The export would replace its own input, “{path}”. Choose another folder.</source>
   <translation>A exportação substituiria a própria entrada, “{path}”. Escolha outra pasta.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The factors on the trips and the service time of “{kind}” calls must be from 0.01 to 100.</source>
   <translation>Os fatores das viagens e do tempo de atendimento dos chamados “{kind}” devem ficar entre 0,01 e 100.</translation>
  </message>
  <message>
   <location filename="../../core/demand/estimation.py" />
   <source>The field for the call type has {count} different values ({names}), and the limit is {limit}. Choose a field with a few classes, such as the priority.</source>
   <translation>O campo do tipo de chamado tem {count} valores diferentes ({names}), e o limite é {limit}. Escolha um campo com poucas classes, como a prioridade.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/field_choices.py" />
   <source>The field was not used.</source>
   <translation>O campo não foi usado.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/demand_sense.py" />
   <source>The field “{field}” gives {people} people on {area} km², which is hard to believe. Check that it counts people, and each of them once (POPULATION_FIELD).</source>
   <translation>O campo “{field}” dá {people} pessoas em {area} km², o que é pouco plausível. Verifique se ele conta pessoas, e cada uma só uma vez (POPULATION_FIELD).</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/demand_sense.py" />
   <source>The field “{field}” has fractions of people, and only {people} in all. If it counts thousands, or its thousands mark was read as a decimal mark, multiply it by 1,000.</source>
   <translation>O campo “{field}” tem frações de pessoas, e só {people} no total. Se ele conta milhares, ou se o separador de milhar foi lido como decimal, multiplique-o por 1.000.</translation>
  </message>
  <message>
   <location filename="../../core/demand/timeline.py" />
   <source>The field “{field}” has only the hour of each call, as in “{example}”, so the time from it to a unit's stamps is unknown. Choose a field with minutes, such as that of the dispatch, or leave the stamps out.</source>
   <translation>O campo “{field}” tem apenas a hora de cada chamado, como em “{example}”, e não se sabe o tempo entre ela e os horários da viatura. Escolha um campo com minutos, como o do despacho, ou deixe de fora os horários da viatura.</translation>
  </message>
  <message>
   <location filename="../../core/demand/timeline.py" />
   <source>The field “{field}” has times but no dates, as in “{example}”. Choose the field with the dates as “Date, if apart from the time” (DATE_FIELD).</source>
   <translation>O campo “{field}” tem horas, mas não datas, como em “{example}”. Escolha o campo das datas em “Data, se separada da hora” (DATE_FIELD).</translation>
  </message>
  <message>
   <location filename="../../core/demand/timeline.py" />
   <source>The field “{field}” is empty in {share} of the rows. If a date is written only on its day's first row, copy it down to the others; or choose another field.</source>
   <translation>O campo “{field}” está vazio em {share} das linhas. Se a data só aparece na primeira linha de cada dia, copie-a para as demais; ou escolha outro campo.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/atom_shapes.py" />
   <source>The field “{field}” of the layer “{layer}” lacks these atoms: {atoms}. Add them, or choose another field.</source>
   <translation>Faltam estes átomos no campo “{field}” da camada “{layer}”: {atoms}. Adicione-os ou escolha outro campo.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_columns.py" />
   <source>The field “{field}” of “{layer}” is not used for {count} roads, where it does not hold Overture's rules as JSON.</source>
   <translation>O campo “{field}” de “{layer}” não é usado em {count} vias, nas quais não contém as regras do Overture em JSON.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_levels.py" />
   <source>The field “{field}” of “{layer}” looks like data on bridges or levels ({values}), but is not used, so trips may turn where one road passes over another. Mark those roads with yes in a bridge field or a tunnel field.</source>
   <translation>O campo “{field}” de “{layer}” parece indicar pontes ou níveis ({values}), mas não é usado, e por isso as viagens podem fazer conversão onde uma via passa sobre outra. Marque essas vias com yes em um campo de ponte ou de túnel.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_directions.py" />
   <source>The field “{field}” of “{layer}” looks like one-way data ({values}), but is not used. To use it, give it the values yes, no and -1, and choose it as the one-way field (ONEWAY_FIELD).</source>
   <translation>O campo “{field}” de “{layer}” parece indicar mão única ({values}), mas não é usado. Para usá-lo, dê a ele os valores yes, no e -1 e escolha-o como campo de mão única (ONEWAY_FIELD).</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_directions.py" />
   <source>The fields “{first}” and “{second}” of “{layer}” both look like one-way data, and differ on {count} roads. Choose one as the one-way field (ONEWAY_FIELD).</source>
   <translation>Os campos “{first}” e “{second}” de “{layer}” parecem indicar mão única, e divergem em {count} vias. Escolha um deles como campo de mão única (ONEWAY_FIELD).</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/demand.py" />
   <source>The figures allow for this, unless you choose the mean rate.</source>
   <translation>Os indicadores levam isso em conta, a menos que você escolha a taxa média.</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/demand.py" />
   <source>The figures allow for this, unless you choose the mean rate. Look at the peak too.</source>
   <translation>Os indicadores levam isso em conta, a menos que você escolha a taxa média. Veja também o pico.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/checks.py" />
   <source>The figures are a model's, and have not been back-tested on later days of the call log. Read “Data quality” and “Method and assumptions” before acting on them.</source>
   <translation>Os indicadores são de um modelo e não passaram pelo teste retrospectivo nos últimos dias do histórico. Leia “Qualidade dos dados” e “Método e hipóteses” antes de agir com base neles.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/checks.py" />
   <source>The figures are a model's, which was tested against the call log (see “Back-test”). {result}</source>
   <translation>Os números vêm de um modelo, que foi testado com o histórico de chamados (veja “Teste retrospectivo”). {result}</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>The figures come from the hypercube queueing model (Larson, 1974). It works out how often each unit is busy, and so which unit takes a call when the nearest is out. Method: {method}.</source>
   <translation>Os números vêm do modelo hipercubo de filas (Larson, 1974). Ele calcula com que frequência cada viatura está ocupada e, assim, qual atende um chamado quando a mais próxima saiu. Método: {method}.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/json_entries.py" />
   <source>The file</source>
   <translation>O arquivo</translation>
  </message>
  <message>
   <location filename="../../core/parsing/json_entries.py" />
   <source>The file cannot be opened ({reason}). Check its path.</source>
   <translation>Não foi possível abrir o arquivo ({reason}). Confira o caminho.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/file_kinds.py" />
   <source>The file “{name}” is empty. Choose another.</source>
   <translation>O arquivo “{name}” está vazio. Escolha outro.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/row_filter.py" />
   <source>The filter cannot see the variable @{name}. Write its value instead.</source>
   <translation>O filtro não tem acesso à variável @{name}. Escreva o valor dela.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/row_filter_tree.py" />
   <source>The filter would compare “{field}” with {value} letter by letter. Write its dates like '2024-01-31'.</source>
   <translation>O filtro compararia “{field}” com {value} letra por letra. Escreva as datas como '2024-01-31'.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/row_filter.py" />
   <source>The filter {filter} does not work: {reason}. Put field names in double quotes and text in single quotes.</source>
   <translation>O filtro {filter} não funciona: {reason}. Ponha nomes de campo entre aspas duplas e textos entre aspas simples.</translation>
  </message>
  <message>
   <location filename="../../core/trust/matching/match.py" />
   <source>The fleet cannot be taken from the log, which does not name the unit sent to most calls. Build the study again with that field.</source>
   <translation>A frota não pode ser obtida do histórico, que não informa a viatura enviada à maioria dos chamados. Crie o estudo de novo com esse campo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/optimize.py" />
   <source>The fleet cannot keep up where it stands, but it can after these moves.</source>
   <translation>A frota não dá conta onde está, mas dá após estas mudanças.</translation>
  </message>
  <message>
   <location filename="../../core/search/shortage.py" />
   <source>The fleet cannot keep up with the calls, even with hundreds of units more. Check the call rates and the service times.</source>
   <translation>A frota não dá conta dos chamados, nem com centenas de viaturas a mais. Confira as taxas de chamados e os tempos de atendimento.</translation>
  </message>
  <message>
   <location filename="../../core/search/shortage.py" />
   <source>The fleet cannot keep up with the calls: it is about {fleet} short, and with just those the waits would still be long.</source>
   <translation>A frota não dá conta dos chamados: faltam cerca de {fleet}, e só com esse reforço as esperas ainda seriam longas.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/nearest_dispatch.py" />
   <source>The fleet could not keep up.</source>
   <translation>A frota não daria conta.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/study.py" />
   <source>The fleet from the layer “{layer}” cannot be evaluated as it is. {problem}</source>
   <translation>A frota da camada “{layer}” não pode ser avaliada como está. {problem}</translation>
  </message>
  <message>
   <location filename="../../core/covering/fleets.py" />
   <source>The fleet has no unit of type “{name}”. Choose from: {names}.</source>
   <translation>A frota não tem viatura do tipo “{name}”. Escolha entre: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The fleet has {count} units, and the limit is {limit}. Check the numbers of units, or study a part of the region.</source>
   <translation>A frota tem {count} viaturas, e o limite é {limit}. Confira os números de viaturas, ou estude uma parte da região.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>The fleet is from the log: {count} units, on duty at all hours.</source>
   <translation>A frota vem do histórico: {count} viaturas, de plantão em todas as horas.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>The fleet is from the log: {count} units, with {least} to {most} on duty.</source>
   <translation>A frota vem do histórico: {count} viaturas, com {least} a {most} de plantão.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/approximate/prefixes.py" />
   <source>The fleet is too large for the approximation. Let each call ask only its nearest units, or use the simulation.</source>
   <translation>A frota é grande demais para a aproximação. Faça cada chamado pedir só as viaturas mais próximas, ou use a simulação.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/preview.py" />
   <source>The fleet will be taken from the log.</source>
   <translation>A frota será tirada do histórico.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>The fleet without each unit</source>
   <translation>A frota sem cada viatura</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/guards.py" />
   <source>The floor for the districts costs nothing.</source>
   <translation>O piso para os distritos não custa nada.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/guards.py" />
   <source>The floor for the districts has a price – {measure}: {value}, against {without} with no floor.</source>
   <translation>O piso para os distritos tem um preço – {measure}: {value}, contra {without} sem o piso.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>The floor for the districts takes no further unit.</source>
   <translation>O piso para os distritos não exige nenhuma viatura a mais.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/guards.py" />
   <source>The floor of {floor} is missed in {districts} – {measure}: {worst} in the worst.</source>
   <translation>O piso de {floor} não é cumprido em {districts} – {measure}: {worst} no pior deles.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/guards.py" />
   <source>The floor of {floor} is missed – {measure}: {worst}.</source>
   <translation>O piso de {floor} não é cumprido – {measure}: {worst}.</translation>
  </message>
  <message>
   <location filename="../../plugin/output/export/folder.py" />
   <source>The folder also holds files of an earlier export: {names}.</source>
   <translation>A pasta também contém arquivos de uma exportação anterior: {names}.</translation>
  </message>
  <message>
   <location filename="../../ui/pages/data.py" />
   <source>The form is as the study was built. Choose the new layers, or change a setting.</source>
   <translation>O formulário está como o estudo foi criado. Escolha as novas camadas ou mude uma configuração.</translation>
  </message>
  <message>
   <location filename="../../core/study/refitting.py" />
   <source>The growth of districts that are gone was dropped: {names}.</source>
   <translation>O crescimento dos distritos que deixaram de existir foi descartado: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/answer.py" />
   <source>The handover is not used, because no call goes to hospital. Give their share.</source>
   <translation>A passagem do paciente não é usada, pois nenhum chamado vai ao hospital. Informe a fração dos que vão.</translation>
  </message>
  <message>
   <location filename="../../core/demand/tilings.py" />
   <source>The hexagons are too small for this region. Make them larger.</source>
   <translation>Os hexágonos são pequenos demais para esta região. Aumente-os.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/answer.py" />
   <source>The hypercube model gives no figures here. {problem}</source>
   <translation>O modelo hipercubo não dá resultados aqui. {problem}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>The hypercube search made it from “{name}”, which covers {share} of calls on paper but loses to the current plan.</source>
   <translation>A busca pelo hipercubo o obteve a partir de “{name}”, que cobre {share} dos chamados no papel, mas perde para o plano atual.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>The hypercube search made it from “{name}”, which loses to the current plan.</source>
   <translation>A busca pelo hipercubo o obteve a partir de “{name}”, que perde para o plano atual.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/demand_sense.py" />
   <source>The ids in “{field}” make {calls} calls of {rows} rows, or {ratio} rows a call. If so many units are not sent, demand is too low: choose another id field, or none.</source>
   <translation>Os identificadores em “{field}” formam {calls} chamados com {rows} linhas, ou {ratio} linhas por chamado. Se não são enviadas tantas viaturas, a demanda está baixa demais: escolha outro campo identificador, ou nenhum.</translation>
  </message>
  <message>
   <location filename="../../core/covering/milp/process.py" />
   <source>The integer solver stopped without an answer, perhaps for lack of memory.</source>
   <translation>O solver de programação inteira parou sem resposta, talvez por falta de memória.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/json_entries.py" />
   <source>The key {place} is unknown. Remove it or use: {keys}.</source>
   <translation>A chave {place} é desconhecida. Remova-a ou use: {keys}.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/json_entries.py" />
   <source>The key “{key}” is given twice. Keep one.</source>
   <translation>A chave “{key}” aparece duas vezes. Mantenha uma.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/system_arrays.py" />
   <source>The labels of “{name}” lack these ids: {ids}. Label all tables alike.</source>
   <translation>Faltam estes ids nos rótulos de “{name}”: {ids}. Rotule todas as tabelas do mesmo modo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/answer.py" />
   <source>The layer of calls has the real time, type and atom of each replayed call. Treat it, and a project saved with it, as you treat the log.</source>
   <translation>A camada de chamados tem o horário, o tipo e o átomo reais de cada chamado reproduzido. Trate-a, e a qualquer projeto salvo com ela, com o mesmo sigilo do histórico.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/answer.py" />
   <source>The layer of calls stands on the places of real calls. Treat it, and a project saved with it, as you treat the log.</source>
   <translation>A camada de chamados usa os locais dos chamados reais. Trate-a, e a qualquer projeto salvo com ela, com o mesmo sigilo do histórico.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/search.py" />
   <source>The layer “Moves” has all {count} moves.</source>
   <translation>A camada “Mudanças” traz todas as {count} mudanças.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/chosen_atoms.py" />
   <source>The layer “{layer}” covers half of none of the study's atoms. Check its CRS, choose larger polygons, or name the districts.</source>
   <translation>A camada “{layer}” não cobre metade de nenhum átomo do estudo. Confira o SRC, escolha polígonos maiores ou indique os distritos pelo nome.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/sites.py" />
   <source>The layer “{layer}” does not overlap the districts. Check that it is the right layer, and that its CRS is the one its coordinates are in.</source>
   <translation>A camada “{layer}” não se sobrepõe aos distritos. Confira se é a camada certa e se o SRC dela é aquele em que as coordenadas estão.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/recoded.py" />
   <source>The layer “{layer}” has garbled letters, as in “{example}”: its text was once read in the wrong encoding. Export it again from its source, as UTF-8.</source>
   <translation>A camada “{layer}” tem letras ilegíveis, como em “{example}”: seu texto já foi lido na codificação errada. Exporte-a novamente da origem, como UTF-8.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/districts.py" />
   <source>The layer “{layer}” has more than {limit} districts, which is the limit. Use larger districts, or select those of your region.</source>
   <translation>A camada “{layer}” tem mais de {limit} distritos, que é o limite. Use distritos maiores ou selecione os da sua região.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/records.py" />
   <source>The layer “{layer}” has more than {limit} rows, which is the limit. Use a shorter stretch of the log.</source>
   <translation>A camada “{layer}” tem mais de {limit} linhas, que é o limite. Use um trecho mais curto do histórico.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/layer.py" />
   <source>The layer “{layer}” has no coordinate reference system. Right-click it, choose Layer CRS › Set Layer CRS, and pick the one its coordinates are in.</source>
   <translation>A camada “{layer}” não tem sistema de referência de coordenadas. Clique nela com o botão direito, abra SRC da camada e defina aquele em que as coordenadas estão.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/layer.py" />
   <source>The layer “{layer}” has no field “{field}”. Choose one of: {fields}.</source>
   <translation>A camada “{layer}” não tem o campo “{field}”. Escolha um destes: {fields}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/roads.py" />
   <source>The layer “{layer}” has no lines that can be placed on the region's map. Choose a layer of roads, and check its coordinate reference system.</source>
   <translation>A camada “{layer}” não tem linhas que possam ser postas no mapa da região. Escolha uma camada de vias e confira o SRC dela.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/point_tables.py" />
   <source>The layer “{layer}” has no points. Choose a point layer, or a table with columns named longitude and latitude.</source>
   <translation>A camada “{layer}” não tem pontos. Escolha uma camada de pontos, ou uma tabela com colunas chamadas longitude e latitude.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/districts.py" />
   <source>The layer “{layer}” has no polygons. Choose a layer of districts.</source>
   <translation>A camada “{layer}” não tem polígonos. Escolha uma camada de distritos.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/roads.py" />
   <source>The layer “{layer}” has no road that vehicles may use. Choose another, or give its road classes a speed.</source>
   <translation>A camada “{layer}” não tem via aberta a veículos. Escolha outra, ou dê uma velocidade às classes de via.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/layer.py" />
   <source>The layer “{layer}” is empty. Choose another, or remove its filter or selection.</source>
   <translation>A camada “{layer}” está vazia. Escolha outra, ou remova o filtro ou a seleção.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/records.py" />
   <source>The layer “{layer}” is empty. Choose another.</source>
   <translation>A camada “{layer}” está vazia. Escolha outra.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/recoded.py" />
   <source>The layer “{layer}” is read as {used}, but seems to be in {encoding}, so its names may be garbled. Set its encoding in Layer Properties › Source.</source>
   <translation>A camada “{layer}” é lida como {used}, mas parece estar em {encoding}, e seus nomes podem sair ilegíveis. Defina a codificação em Propriedades da camada › Fonte.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_layer.py" />
   <source>The layer “{layer}” is too large: the limits are {features} roads and {vertices} vertices. Clip it to the region, with a margin.</source>
   <translation>A camada “{layer}” é grande demais: os limites são {features} vias e {vertices} vértices. Recorte-a pela região, com uma margem.</translation>
  </message>
  <message>
   <location filename="../../plugin/output/shown_layers.py" />
   <source>The layer “{layer}” of “{path}” is being edited. Stop editing it, or choose another file name. Nothing was changed.</source>
   <translation>A camada “{layer}” de “{path}” está em edição. Encerre a edição ou escolha outro nome de arquivo. Nada foi alterado.</translation>
  </message>
  <message>
   <location filename="../../plugin/output/export/reading.py" />
   <source>The layers of “{path}” differ in their coordinate systems.</source>
   <translation>As camadas de “{path}” têm SRC diferentes.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/measures.py" />
   <source>The length of {share} of the dispatches is imputed, for lack of stamps.</source>
   <translation>A duração de {share} dos despachos é imputada, por falta de horários.</translation>
  </message>
  <message>
   <location filename="../../core/dispatch/rule.py" />
   <source>The list of “{kind}” calls in atom “{atom}” names the unknown unit “{unit}”. Use one of: {units}.</source>
   <translation>A lista dos chamados “{kind}” no átomo “{atom}” cita a viatura desconhecida “{unit}”. Use uma destas: {units}.</translation>
  </message>
  <message>
   <location filename="../../core/dispatch/rule.py" />
   <source>The list of “{kind}” calls in atom “{atom}” names unit “{unit}” twice. Keep one.</source>
   <translation>A lista dos chamados “{kind}” no átomo “{atom}” cita a viatura “{unit}” duas vezes. Mantenha uma.</translation>
  </message>
  <message>
   <location filename="../../core/trust/matching/match.py" />
   <source>The log cannot be matched: it must say when units arrived or came free, to {minutes} minutes or better, for at least {count} calls. Build the study again with those fields, or with a longer log.</source>
   <translation>Não é possível ajustar ao histórico: ele deve informar quando as viaturas chegaram ou foram liberadas, com precisão de {minutes} minutos ou melhor, em pelo menos {count} chamados. Crie o estudo de novo com esses campos ou com um histórico mais longo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>The log cannot tell how a trip's time grows with its length, so that is assumed from the road speeds. Gains from moves are less sure than today's figures.</source>
   <translation>O histórico não mostra como o tempo de uma viagem cresce com a distância; isso é presumido a partir das velocidades das vias. Os ganhos com mudanças são menos certos do que os indicadores atuais.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/observed.py" />
   <source>The log describes today's service, not this scenario.</source>
   <translation>O histórico descreve o serviço atual, não este cenário.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_hours.py" />
   <source>The log does not cover every day of the week, so its rates may not be typical. They are over {hours} hours, from {start} to {end}; if that is wrong, set “Hours that the log covers”.</source>
   <translation>O histórico não cobre todos os dias da semana, então suas taxas podem não ser típicas. Elas se referem a {hours} horas, de {start} a {end}; se isso estiver errado, defina “Horas que o histórico cobre”.</translation>
  </message>
  <message>
   <location filename="../../core/trust/backtest.py" />
   <source>The log does not say what happened. Build the study again with its fields for the unit sent and the times of dispatch, arrival and becoming free.</source>
   <translation>O histórico não diz o que aconteceu. Crie o estudo de novo com os campos da viatura enviada e das horas de despacho, chegada e liberação.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>The log does not say when units set off, so trips now include turn-out. Take turn-out out of the set-up time, or it counts twice.</source>
   <translation>O histórico não diz quando as viaturas saíram, por isso as viagens agora incluem a mobilização. Tire-a do tempo de preparo, ou ela contará duas vezes.</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/verdict.py" />
   <source>The log does not tell</source>
   <translation>O histórico não informa</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_hours.py" />
   <source>The log has gaps or samples only some days, so rates use the {hours} hours that it covers. The gaps, longest first: {gaps}.</source>
   <translation>O histórico tem lacunas ou traz só alguns dias, por isso as taxas usam as {hours} horas que ele cobre. As lacunas, a partir da maior: {gaps}.</translation>
  </message>
  <message>
   <location filename="../../core/demand/demand.py" />
   <source>The log has no calls from {first} to {last}. Choose days from {start} to {end}.</source>
   <translation>O histórico não tem chamados de {first} a {last}. Escolha dias de {start} a {end}.</translation>
  </message>
  <message>
   <location filename="../../core/trust/matching/fleet.py" />
   <source>The log has no unit of the types that “{kind}” calls ask for. Its types are: {types}. Change the rules, or build the study with the log's field of unit types.</source>
   <translation>O histórico não tem viatura dos tipos que os chamados “{kind}” pedem. Seus tipos são: {types}. Altere as regras ou crie o estudo com o campo de tipos de viatura do histórico.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/observed.py" />
   <source>The log has too few calls to tell whether the model agrees with it.</source>
   <translation>O histórico tem poucos chamados para dizer se o modelo confere com ele.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/demand_sense.py" />
   <source>The log has {rate} calls a year per 1,000 people ({calls} a day for the {people} in “{field}”), where {low} to {high} is believable. Check the population, the call id and the hours that the log covers.</source>
   <translation>O histórico tem {rate} chamados por ano por 1.000 habitantes ({calls} por dia para os {people} de “{field}”), quando o plausível é de {low} a {high}. Verifique a população, o identificador do chamado e as horas que o histórico cobre.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/update.py" />
   <source>The log is of another length than before, so “Hours that the log covers” was emptied. Give it again if the log's own span is not right.</source>
   <translation>O histórico tem outra duração, então “Horas que o histórico cobre” foi esvaziado. Informe de novo se o intervalo do próprio histórico não estiver certo.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_hours.py" />
   <source>The log never has calls in these hours of the day: {hours}. Rates are for the other hours.</source>
   <translation>O histórico nunca tem chamados nestas horas do dia: {hours}. As taxas valem para as outras horas.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_hours.py" />
   <source>The log never has calls in these hours of the day: {hours}. They were counted as observed. Check that its times are on a 24-hour clock, and if it leaves these hours out, set “Hours that the log covers”.</source>
   <translation>O histórico nunca tem chamados nestas horas do dia: {hours}. Elas foram contadas como observadas. Confira se os horários estão no formato de 24 horas e, se ele omite essas horas, defina “Horas que o histórico cobre”.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>The log shows no fixed station for {count} units, so their posts are assumed: the stations that suit the calls best. Put in the real posts and match the log again before you plan moves.</source>
   <translation>O histórico não mostra base fixa para {count} viaturas; seus pontos de espera são presumidos: as bases mais adequadas aos chamados. Informe os pontos reais e ajuste de novo ao histórico antes de planejar mudanças.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/update.py" />
   <source>The log tells when units are on duty, and the scenarios now have those hours.</source>
   <translation>O histórico indica quando as viaturas estão de plantão, e os cenários passam a ter esses horários.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/observed.py" />
   <source>The log times only calls that were reached, so the model's figures beside it are for such calls too.</source>
   <translation>O histórico só tem os tempos dos chamados alcançados; por isso, os indicadores do modelo comparados com ele também são desses chamados.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/answer.py" />
   <source>The log's calls were replayed, so the margin is for those days alone.</source>
   <translation>Os chamados do histórico foram reproduzidos, por isso a margem vale só para aqueles dias.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/totals.py" />
   <source>The log's {rows} rows give {calls} calls in {days} days, or {rate} a day.</source>
   <translation>As {rows} linhas do histórico dão {calls} chamados em {days} dias, ou {rate} por dia.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The longest travel time</source>
   <translation>O maior tempo de viagem</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/answer.py" />
   <source>The map has the {days} days of one run only.</source>
   <translation>O mapa tem só os {days} dias de uma replicação.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/log_panel.py" />
   <source>The map shows</source>
   <translation>O mapa mostra</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>The map shows “{name}”.</source>
   <translation>O mapa mostra “{name}”.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/conditions_panel.py" />
   <source>The mean rate is the published method. It flatters a service with busy hours.</source>
   <translation>A taxa média é o método publicado. Ela é otimista para um serviço com horas de pico.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/log_panel.py" />
   <source>The model</source>
   <translation>O modelo</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/log_panel.py" />
   <source>The model against the log</source>
   <translation>O modelo contra o histórico</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/observed.py" />
   <source>The model agrees with the log.</source>
   <translation>O modelo confere com o histórico.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/observed.py" />
   <source>The model differs from the log by no more than chance could explain.</source>
   <translation>A diferença entre o modelo e o histórico não passa do que o acaso explicaria.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/observed.py" />
   <source>The model does not match the log for calls of type “{name}”: {gap}.</source>
   <translation>O modelo não confere com o histórico nos chamados do tipo “{name}”: {gap}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/observed.py" />
   <source>The model does not match the log: {gap}.</source>
   <translation>O modelo não confere com o histórico: {gap}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>The model fails, since it missed by more than chance: {measures}.</source>
   <translation>O modelo foi reprovado, pois errou mais do que o acaso explica: {measures}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>The model fails: its trips hardly grow with distance, so it cannot tell placements apart. Match the log with all that it tells, and check the units' stations.</source>
   <translation>O modelo foi reprovado: suas viagens quase não crescem com a distância, e ele não distingue um posicionamento de outro. Ajuste-o a tudo o que o histórico informa e verifique as bases das viaturas.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/observed.py" />
   <source>The model of “{name}” beside the call log</source>
   <translation>O modelo de “{name}” ao lado do histórico</translation>
  </message>
  <message>
   <location filename="../../plugin/report/observed.py" />
   <source>The model of “{name}” beside the call log, with gaps in red</source>
   <translation>O modelo de “{name}” ao lado do histórico, com as divergências em vermelho</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>The model passes for today's service: it predicted the later days. What it says of moves rests on assumptions that the log could not test.</source>
   <translation>O modelo foi aprovado para o serviço atual: previu os últimos dias. O que ele diz sobre mudanças depende de hipóteses que o histórico não pôde testar.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>The model passes: it predicted the later days, and tells placements apart.</source>
   <translation>O modelo foi aprovado: previu os últimos dias e distingue um posicionamento de outro.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/checks.py" />
   <source>The model was fitted on the log's earlier days, and then predicted the later ones.</source>
   <translation>O modelo foi ajustado aos primeiros dias do histórico e depois previu os últimos.</translation>
  </message>
  <message>
   <location filename="../../core/covering/request.py" />
   <source>The most bases and the most units counted must be whole numbers of 1 or more.</source>
   <translation>O máximo de bases e o máximo de viaturas contadas devem ser números inteiros de 1 ou mais.</translation>
  </message>
  <message>
   <location filename="../../core/asking.py" />
   <source>The most moves must be a whole number of 1 or more.</source>
   <translation>O máximo de mudanças deve ser um número inteiro de 1 ou mais.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>The moves come from a short search (placements tried: {count}; most units to move: {moves}). A longer one may find better moves.</source>
   <translation>As mudanças vêm de uma busca curta (posicionamentos testados: {count}; máximo de viaturas a mover: {moves}). Uma mais longa pode encontrar outras melhores.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>The nearest free unit of every choice goes, such as one advanced and one basic unit. A choice with no free unit sends none.</source>
   <translation>Vai a viatura livre mais próxima de cada opção, por exemplo uma avançada e uma básica. Uma opção sem viatura livre não envia nenhuma.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>The nearest free unit of the first choice goes; if none is free, the next.</source>
   <translation>Vai a viatura livre mais próxima da primeira opção; se não houver, a da seguinte.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_checks.py" />
   <source>The nearest road to these places, or to points in them, is closed or cut off in “{layer}”: {names}. Their times include up to {farthest} m in a straight line from a usable road, at {speed} km/h, which may not be possible. See the layer “{sheet}”.</source>
   <translation>A via mais próxima destes lugares, ou de pontos neles, está fechada ou isolada em “{layer}”: {names}. Seus tempos incluem até {farthest} m em linha reta desde uma via utilizável, a {speed} km/h, o que pode ser impossível. Veja a camada “{sheet}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/study_inputs.py" />
   <source>The nearest unit is chosen</source>
   <translation>A viatura mais próxima é escolhida</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>The nearest unit is the one nearest to the place of each call.</source>
   <translation>A viatura mais próxima é a mais próxima do local de cada chamado.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/update_study.py" />
   <source>The new districts lie in another region than the study. Build a new study of them.</source>
   <translation>Os novos distritos ficam em outra região que a do estudo. Crie um novo estudo com eles.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The number of units that “{kind}” calls need</source>
   <translation>O número de viaturas que os chamados “{kind}” exigem</translation>
  </message>
  <message>
   <location filename="../../core/search/objective.py" />
   <source>The objective names “{name}”, which is unknown. Choose from: {names}.</source>
   <translation>O objetivo cita “{name}”, que é desconhecido. Escolha entre: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_directions.py" />
   <source>The one-way values of “{layer}” are read as 1: only as drawn, and 0 or 2: both ways. If its codes mean something else, change them to yes, no and -1.</source>
   <translation>Os valores de mão única de “{layer}” são lidos como 1: só no sentido do desenho, e 0 ou 2: nos dois sentidos. Se os códigos significam outra coisa, troque-os por yes, no e -1.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_directions.py" />
   <source>The one-way values of “{layer}” are read as F: only as drawn, and T: only against that. If they mean false and true, change them to no and yes.</source>
   <translation>Os valores de mão única de “{layer}” são lidos como F: só no sentido do desenho, e T: só no sentido contrário. Se significam falso e verdadeiro, troque-os por no e yes.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_directions.py" />
   <source>The one-way values of “{layer}” are read as T: true, and F: false. If they mean to and from, change them to -1 and yes.</source>
   <translation>Os valores de mão única de “{layer}” são lidos como T: verdadeiro, e F: falso. Se significam sentido contrário e sentido do desenho, troque-os por -1 e yes.</translation>
  </message>
  <message>
   <location filename="../../core/study/refitting.py" />
   <source>The period “{name}” is gone: all hours count.</source>
   <translation>O período “{name}” deixou de existir: contam todas as horas.</translation>
  </message>
  <message>
   <location filename="../../core/covering/request.py" />
   <source>The period “{name}” must last some hours and have the service's own atoms, sites, call types and units.</source>
   <translation>O período “{name}” deve durar algumas horas e ter os mesmos átomos, locais, tipos de chamado e viaturas do serviço.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/periods.py" />
   <source>The period “{name}” needs one travel factor from 0.1 to 10, such as 1.2 for trips that take a fifth longer. It has “{factor}”.</source>
   <translation>O período “{name}” precisa de um único fator de viagem, de 0,1 a 10, como 1,2 para viagens um quinto mais demoradas. Ele tem “{factor}”.</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>The plan of “{name}” uses sites that the study lacks: {sites}. Make the plan again.</source>
   <translation>O plano de “{name}” usa locais que o estudo não tem: {sites}. Refaça o plano.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_points.py" />
   <source>The points of “{layer}” cannot be placed on the map. Check their coordinates and the layer's coordinate reference system.</source>
   <translation>Não é possível pôr os pontos de “{layer}” no mapa. Confira as coordenadas e o SRC da camada.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/districts.py" />
   <source>The population of “{district}” is “{value}”. Make it a number of zero or more, or choose another field.</source>
   <translation>A população de “{district}” é “{value}”. Use um número igual ou maior que zero, ou escolha outro campo.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/field_choices.py" />
   <source>The population was taken from “{field}”, but may be in {others}. To be sure, choose it (POPULATION_FIELD).</source>
   <translation>A população foi tirada de “{field}”, mas pode estar em {others}. Para ter certeza, escolha o campo (POPULATION_FIELD).</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The priority of “{kind}” calls</source>
   <translation>A prioridade dos chamados “{kind}”</translation>
  </message>
  <message>
   <location filename="../../ui/pages/ask.py" />
   <source>The project no longer has the layout “{name}”.</source>
   <translation>O projeto não tem mais o layout “{name}”.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/exact/queue_states.py" />
   <source>The queue can hold too many different sequences of calls for the exact model. Limit the queue, or use the approximation or the simulation.</source>
   <translation>A fila admite sequências de chamados demais para o modelo exato. Limite a fila, ou use a aproximação ou a simulação.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The queue capacity is negative. Use 0 for no queue, a number, or no limit.</source>
   <translation>A capacidade da fila é negativa. Use 0 para não ter fila, um número, ou sem limite.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The queue capacity must be a whole number, or None for no limit.</source>
   <translation>A capacidade da fila deve ser um número inteiro, ou None para sem limite.</translation>
  </message>
  <message>
   <location filename="../../core/simulation/outcome.py" />
   <source>The queue is so long that it may not have settled in this run. Real waits may be much longer than these figures and their intervals say. Simulate more calls.</source>
   <translation>A fila é tão longa que pode não ter se estabilizado nesta execução. As esperas reais podem ser bem maiores do que mostram estes indicadores e seus intervalos. Simule mais chamados.</translation>
  </message>
  <message>
   <location filename="../../core/simulation/replication.py" />
   <source>The queue keeps growing (by {count} calls in one run), so the units cannot keep up, or only just. Add units, shorten the service time or limit the queue.</source>
   <translation>A fila não para de crescer ({count} chamados a mais em uma replicação): as viaturas não dão conta, ou mal dão. Adicione viaturas, reduza o tempo de atendimento ou limite a fila.</translation>
  </message>
  <message>
   <location filename="../../core/weekly/pools.py" />
   <source>The queue would grow without end, or hardly ever clear: over the week, {demand} calls an hour ({kinds}) come to units that can finish {capacity} an hour ({units}). Add units, shorten the service time or limit the queue.</source>
   <translation>A fila cresceria sem fim, ou quase nunca se desfaria: ao longo da semana, {demand} chamados por hora ({kinds}) chegam a viaturas que conseguem concluir {capacity} por hora ({units}). Adicione viaturas, reduza o tempo de atendimento ou limite a fila.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/exact/waiting.py" />
   <source>The queue would grow without end: more urgent calls keep taking the units that other calls depend on. Add units, shorten the service time or limit the queue.</source>
   <translation>A fila cresceria sem fim: os chamados mais urgentes tomam sempre as viaturas de que outros dependem. Adicione viaturas, reduza o tempo de atendimento ou limite a fila.</translation>
  </message>
  <message>
   <location filename="../../core/overload.py" />
   <source>The queue would grow without end: {demand} calls an hour ({kinds}) depend on units that can finish {capacity} an hour ({units}). Add units, shorten the service time or limit the queue.</source>
   <translation>A fila cresceria sem fim: {demand} chamados por hora ({kinds}) dependem de viaturas que conseguem concluir {capacity} por hora ({units}). Adicione viaturas, reduza o tempo de atendimento ou limite a fila.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The rate of calls</source>
   <translation>A taxa de chamados</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The rate of “{kind}” calls in atom “{atom}” is {value}. It must be zero or more.</source>
   <translation>A taxa de chamados “{kind}” no átomo “{atom}” é {value}. Ela deve ser zero ou mais.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The rates need one row for each call type and one column for each atom.</source>
   <translation>As taxas precisam de uma linha por tipo de chamado e uma coluna por átomo.</translation>
  </message>
  <message>
   <location filename="../../core/covering/request.py" />
   <source>The reliability must lie between 0 and 100%, the certainty from 50% to under 100%.</source>
   <translation>A confiabilidade deve estar entre 0 e 100%, e a certeza, de 50% a menos de 100%.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>The report and the layers of its maps are temporary, and go when QGIS closes. To keep them, run it again with a file name.</source>
   <translation>O relatório e as camadas de seus mapas são temporários e somem ao fechar o QGIS. Para guardá-los, execute de novo com um nome de arquivo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>The report is “{path}”.</source>
   <translation>O relatório é “{path}”.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The response standard must be a number of minutes above zero.</source>
   <translation>O prazo de resposta deve ser um número de minutos maior que zero.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/run.py" />
   <source>The result so far is in “{path}”.</source>
   <translation>O resultado até aqui está em “{path}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>The right type of unit must come as often and as soon as today. With a lower floor on that, fewer units may do.</source>
   <translation>O tipo certo de viatura deve chegar com a mesma frequência e rapidez de hoje. Com um piso menor para isso, menos viaturas podem bastar.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_checks.py" />
   <source>The roads of “{layer}” do not overlap the districts or points to be reached: they are at least {km} km away. Choose roads of the same region, and check the layers' coordinate reference systems.</source>
   <translation>As vias de “{layer}” não se sobrepõem aos distritos ou pontos a alcançar: estão a pelo menos {km} km. Escolha vias da mesma região e confira o SRC das camadas.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/service_inputs.py" />
   <source>The rule for “{kind}” calls has both commas and “&amp;”. Use commas for one unit from the first type that has any free, or “&amp;” for one unit of each type.</source>
   <translation>A regra dos chamados “{kind}” tem vírgulas e “&amp;”. Use vírgulas para uma viatura do primeiro tipo que tiver alguma livre, ou “&amp;” para uma viatura de cada tipo.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/service_inputs.py" />
   <source>The rule for “{kind}” calls has “{value}” where a number above zero belongs.</source>
   <translation>A regra dos chamados “{kind}” tem “{value}” onde deveria haver um número maior que zero.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/figures.py" />
   <source>The run is too short to tell whether they agree to 2 points and 5%.</source>
   <translation>A simulação é curta demais para dizer se concordam em 2 p.p. e 5%.</translation>
  </message>
  <message>
   <location filename="../../core/covering/best_location.py" />
   <source>The run was stopped. This is the best that it had found by then.</source>
   <translation>A execução foi interrompida. Este é o melhor resultado encontrado até então.</translation>
  </message>
  <message>
   <location filename="../../core/simulation/outcome.py" />
   <source>The run was too short for some calls to occur in these atoms: {atoms}. They are left out of the maps and the overall figures. Simulate more calls.</source>
   <translation>A simulação foi curta demais para que alguns chamados ocorressem nestes átomos: {atoms}. Eles ficam fora dos mapas e dos indicadores gerais. Simule mais chamados.</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>The scenario “{name}” has units at sites that the study lacks: {sites}. Move those units, or delete the scenario.</source>
   <translation>O cenário “{name}” tem viaturas em locais que o estudo não tem: {sites}. Mova essas viaturas ou exclua o cenário.</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>The scenario “{name}” was made for other call types or atoms than the study has. Delete it, and make it again.</source>
   <translation>O cenário “{name}” foi feito para tipos de chamado ou átomos diferentes dos do estudo. Exclua-o e crie-o de novo.</translation>
  </message>
  <message>
   <location filename="../../core/study/what_if.py" />
   <source>The scenarios differ in their calls, period, standards or travel, so the difference is not due to the fleet alone.</source>
   <translation>Os cenários diferem em chamados, período, prazos ou viagem, por isso a diferença não se deve só à frota.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/comparison.py" />
   <source>The scenarios' figures come from different methods. For a close comparison, simulate both on the same calls.</source>
   <translation>Os indicadores dos cenários vêm de métodos diferentes. Para uma comparação fina, simule os dois com os mesmos chamados.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>The search aimed at: {measure}. Iterations made: {count}. A search with a time limit may end elsewhere on another computer; one with ITERATIONS repeats exactly.</source>
   <translation>Objetivo da busca: {measure}. Iterações feitas: {count}. Uma busca com limite de tempo pode dar outro resultado em outro computador; com ITERATIONS, ela se repete exatamente.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>The search ended early: with more time, fewer units may do.</source>
   <translation>A busca terminou antes do fim: com mais tempo, talvez bastem menos viaturas.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>The search was stopped.</source>
   <translation>A busca foi interrompida.</translation>
  </message>
  <message>
   <location filename="../../core/search/result.py" />
   <source>The search was stopped. This is the best placement found by then.</source>
   <translation>A busca foi interrompida. Este é o melhor posicionamento encontrado até então.</translation>
  </message>
  <message>
   <location filename="../../core/planning/budget.py" />
   <source>The seconds and the iterations must be numbers of 0 or more.</source>
   <translation>Os segundos e as iterações devem ser números maiores ou iguais a 0.</translation>
  </message>
  <message>
   <location filename="../../core/planning/budget.py" />
   <source>The seed must be a whole number, zero or more.</source>
   <translation>A semente deve ser um número inteiro, zero ou maior.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The service rate of unit “{unit}”</source>
   <translation>A taxa de atendimento da viatura “{unit}”</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The service rate of unit “{unit}” must be above zero.</source>
   <translation>A taxa de atendimento da viatura “{unit}” deve ser maior que zero.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/service_inputs.py" />
   <source>The service time is not known. Give the mean minutes from dispatch until a unit is free (SERVICE_MINUTES), or the log's fields for both moments.</source>
   <translation>O tempo de atendimento é desconhecido. Informe a média de minutos do despacho à liberação da viatura (SERVICE_MINUTES), ou os campos do histórico com esses dois momentos.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/service_times.py" />
   <source>The service times did not settle when adjusted for travel. Turn calibration off, or use the simulation.</source>
   <translation>Os tempos de atendimento não convergiram ao serem ajustados às viagens. Desative a calibração ou use a simulação.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/measures.py" />
   <source>The set-up time in it is assumed, for lack of stamps.</source>
   <translation>O tempo de preparo incluído é presumido, por falta de horários.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The set-up time of “{kind}” calls must be zero or more.</source>
   <translation>O tempo de preparo dos chamados “{kind}” deve ser zero ou mais.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/file_kinds.py" />
   <source>The shapefile “{name}” lacks {parts}. Keep all its files together in one folder.</source>
   <translation>Ao shapefile “{name}” falta {parts}. Mantenha todos os seus arquivos juntos na mesma pasta.</translation>
  </message>
  <message>
   <location filename="../../core/performance.py" />
   <source>The share is {share}. Give one above 0 and at most 1, such as 0.9 for the 90th percentile.</source>
   <translation>A fração é {share}. Informe uma maior que 0 e de no máximo 1, como 0.9 para o percentil 90.</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>The share of all calls that a unit reaches within the time standard.</source>
   <translation>A fração de todos os chamados que uma viatura alcança dentro do prazo.</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>The share of calls that find no suitable unit free and wait for one. Calls that find no room in the queue are lost instead.</source>
   <translation>A fração dos chamados que não encontram viatura adequada livre e esperam por uma. Os que não encontram vaga na fila são perdidos.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>The share of calls that get the second nearest free unit, not the nearest.</source>
   <translation>A fração dos chamados que recebe a segunda viatura livre mais próxima, e não a mais próxima.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/figures.py" />
   <source>The share of its time that each unit spends on calls.</source>
   <translation>A fração do tempo que cada viatura passa em chamados.</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>The share of its time that the busiest unit spends on calls.</source>
   <translation>A fração do tempo que a viatura mais ocupada passa em chamados.</translation>
  </message>
  <message>
   <location filename="../../core/dispatch/rule.py" />
   <source>The share of second choices for “{kind}” calls must be from 0 to 1.</source>
   <translation>A fração de segundas escolhas dos chamados “{kind}” deve ficar entre 0 e 1.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/observed.py" />
   <source>The share of the log's calls that a unit reached in time.</source>
   <translation>A fração dos chamados do histórico que uma viatura alcançou no prazo.</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/arrivals.py" />
   <source>The shares of short and long gaps between calls are up to {share} off ({period}).</source>
   <translation>As frações de intervalos curtos e longos entre chamados desviam em até {share} ({period}).</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/workbooks/choice.py" />
   <source>The sheet “{sheet}” of “{name}” is empty. Choose another.</source>
   <translation>A planilha “{sheet}” de “{name}” está vazia. Escolha outra.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/workbooks/choice.py" />
   <source>The sheets {sheets} of “{name}” have the same columns and were read as one log, without the rows that repeat an earlier sheet's. To read one sheet alone, choose it as the layer.</source>
   <translation>As planilhas {sheets} de “{name}” têm as mesmas colunas e foram lidas como um só histórico, sem as linhas que repetem as de uma planilha anterior. Para ler só uma planilha, escolha-a como a camada.</translation>
  </message>
  <message>
   <location filename="../../core/weekly/evaluation.py" />
   <source>The simulation had {count} calls, so its figures vary by chance, most of all in small areas. Compare close plans with a longer simulation.</source>
   <translation>A simulação teve {count} chamados, então seus indicadores variam ao acaso, sobretudo em áreas pequenas. Compare planos parecidos com uma simulação mais longa.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>The sites have no room for more. Offer more sites, or raise their capacity.</source>
   <translation>Os locais não têm mais vagas. Ofereça mais locais ou aumente a capacidade deles.</translation>
  </message>
  <message>
   <location filename="../../core/search/feasibility.py" />
   <source>The sites that may be used have a capacity of {room} for the {count} units of type {types}. Offer more sites or new stations, raise their capacity, or allow the type at more of them.</source>
   <translation>Os locais que podem ser usados têm capacidade de {room} para as {count} viaturas do tipo {types}. Ofereça mais locais ou novas bases, aumente a capacidade ou permita o tipo em mais locais.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>The smallest fleet found to meet the target of {target} is {fleet}.</source>
   <translation>A menor frota encontrada para a meta de {target} é {fleet}.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/road_inputs.py" />
   <source>The speed field is in miles per hour</source>
   <translation>O campo da velocidade está em milhas por hora</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_checks.py" />
   <source>The speeds of “{layer}” were read as km/h, but look like miles per hour. If they are, tick “The speed field is in miles per hour” (SPEEDS_IN_MPH).</source>
   <translation>As velocidades de “{layer}” foram lidas em km/h, mas parecem milhas por hora. Se forem, marque “O campo da velocidade está em milhas por hora” (SPEEDS_IN_MPH).</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The spread of travel times</source>
   <translation>A dispersão dos tempos de viagem</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The spread of travel times must be zero or more.</source>
   <translation>A dispersão dos tempos de viagem deve ser zero ou mais.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/answer.py" />
   <source>The stages of a call were drawn from the log.</source>
   <translation>As etapas de cada chamado foram sorteadas do histórico.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The standard of “{kind}” calls must be above zero.</source>
   <translation>O prazo dos chamados “{kind}” deve ser maior que zero.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/update.py" />
   <source>The stations' layer lists other units. Today's fleet was kept, and theirs is the scenario “{name}”.</source>
   <translation>A camada de bases lista outras viaturas. A frota atual foi mantida, e a da camada é o cenário “{name}”.</translation>
  </message>
  <message>
   <location filename="../../core/study/file.py" />
   <source>The study already had a scenario “{name}”. It was kept as “{earlier}”.</source>
   <translation>O estudo já tinha um cenário “{name}”. Ele foi mantido como “{earlier}”.</translation>
  </message>
  <message>
   <location filename="../../ui/pages/data.py" />
   <source>The study cannot be built yet. See “What will be read”.</source>
   <translation>O estudo ainda não pode ser criado. Veja “O que será lido”.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/answer.py" />
   <source>The study has no logged stage times, so work on a call was exponential.</source>
   <translation>O estudo não tem tempos de etapas do histórico, por isso o trabalho em cada chamado foi exponencial.</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>The study has no period “{name}”. Leave it empty for all hours, or choose one of the study's periods ({names}).</source>
   <translation>O estudo não tem o período “{name}”. Deixe vazio para todas as horas ou escolha um dos períodos do estudo ({names}).</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>The study has no scenario “{name}”. Choose one of: {names}.</source>
   <translation>O estudo não tem o cenário “{name}”. Escolha um destes: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>The study has no travel times, so no moves were sought.</source>
   <translation>O estudo não tem tempos de viagem, por isso não foram buscadas mudanças.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/study_card.py" />
   <source>The study holds each call's time and place. This copy does not, and can be sent.</source>
   <translation>O estudo contém o horário e o local de cada chamado. Esta cópia não, e pode ser enviada.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>The study is again as it would be without matching the log.</source>
   <translation>O estudo voltou a ser como seria sem o ajuste ao histórico.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/update.py" />
   <source>The study is no longer matched to its log, so its trips take the roads' times.</source>
   <translation>O estudo não está mais ajustado ao histórico, então suas viagens levam os tempos das vias.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/calibrate_travel.py" />
   <source>The study is not matched to its log, so there is nothing to undo.</source>
   <translation>O estudo não está ajustado ao histórico; não há nada a desfazer.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>The study itself is not matched to the log. Run “Match the log” to get what was tested.</source>
   <translation>O próprio estudo não está ajustado ao histórico. Execute “Ajustar ao histórico” para obter o que foi testado.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>The study names no source for its data.</source>
   <translation>O estudo não indica a fonte dos dados.</translation>
  </message>
  <message>
   <location filename="../../core/study/file.py" />
   <source>The study was built again in the meantime, so work on the old one cannot be saved in it. Open the new study and repeat the step.</source>
   <translation>O estudo foi criado de novo nesse meio-tempo, e o trabalho feito no antigo não pode ser salvo nele. Abra o novo estudo e repita a etapa.</translation>
  </message>
  <message>
   <location filename="../../core/study/file.py" />
   <source>The study was changed while this step ran. Nothing was saved; run it again.</source>
   <translation>O estudo foi alterado durante esta etapa. Nada foi salvo; execute-a de novo.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/checks.py" />
   <source>The study was made without warnings.</source>
   <translation>O estudo foi criado sem avisos.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>The study was matched to the log, which has too few arrivals to compare responses.</source>
   <translation>O estudo foi ajustado ao histórico, que tem poucas chegadas para comparar os tempos de resposta.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/update.py" />
   <source>The study was updated. Scenarios kept: {names}.</source>
   <translation>O estudo foi atualizado. Cenários mantidos: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/roads/travel_times.py" />
   <source>The study would have {atoms} atoms and {sites} sites, and the limits are {most_atoms} and {most_sites}. Use larger atoms or fewer candidate sites.</source>
   <translation>O estudo teria {atoms} átomos e {sites} locais, e os limites são {most_atoms} e {most_sites}. Use átomos maiores ou menos locais candidatos.</translation>
  </message>
  <message>
   <location filename="../../core/study/tables.py" />
   <source>The study “{path}” has format {version}, from a newer Hypercube EMS. Update the plugin to open it. Nothing was changed.</source>
   <translation>O estudo “{path}” tem o formato {version}, de um Hypercube EMS mais novo. Atualize o complemento para abri-lo. Nada foi alterado.</translation>
  </message>
  <message>
   <location filename="../../core/study/tables.py" />
   <source>The study “{path}” is damaged or is not a study ({detail}). Restore it from a backup, or build it again. Nothing was changed.</source>
   <translation>O estudo “{path}” está danificado ou não é um estudo ({detail}). Restaure-o de um backup ou crie-o de novo. Nada foi alterado.</translation>
  </message>
  <message>
   <location filename="../../core/study/tables.py" />
   <source>The study “{path}” is locked by another program or by an edit in progress. Close it there and try again. Nothing was changed.</source>
   <translation>O estudo “{path}” está bloqueado por outro programa ou por uma edição em andamento. Feche-o lá e tente de novo. Nada foi alterado.</translation>
  </message>
  <message>
   <location filename="../../ui/pages/data.py" />
   <source>The study's data</source>
   <translation>Dados do estudo</translation>
  </message>
  <message>
   <location filename="../../core/parsing/system_file.py" />
   <source>The system file “{name}” cannot be used.</source>
   <translation>Não é possível usar o arquivo de sistema “{name}”.</translation>
  </message>
  <message>
   <location filename="../../core/study/refitting.py" />
   <source>The table of travel times lacks {names}, so the units that stood there are gone.</source>
   <translation>A tabela de tempos de viagem não tem {names}, então as viaturas que ficavam ali foram retiradas.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/front_page.py" />
   <source>The table of units has all {count} changes.</source>
   <translation>A tabela de viaturas traz todas as {count} mudanças.</translation>
  </message>
  <message>
   <location filename="../../core/search/target.py" />
   <source>The target must lie above 0% and below 100% of the calls.</source>
   <translation>A meta deve ficar acima de 0% e abaixo de 100% dos chamados.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/code_pages.py" />
   <source>The text of “{name}” was taken to be in the encoding {encoding}, which gives “{word}”. If that is wrong, save the file as UTF-8, or add it to the project and set its encoding in Layer Properties › Source.</source>
   <translation>O texto de “{name}” foi lido na codificação {encoding}, o que dá “{word}”. Se estiver errado, salve o arquivo como UTF-8, ou adicione-o ao projeto e defina a codificação em Propriedades da camada › Fonte.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/system_file.py" />
   <source>The tiers of “{kind}” calls name the type “{type}”, which no unit has. Correct it or remove it.</source>
   <translation>Em tiers, os chamados “{kind}” citam o tipo “{type}”, que nenhuma viatura tem. Corrija-o ou remova-o.</translation>
  </message>
  <message>
   <location filename="../../core/simulation/run.py" />
   <source>The time to simulate for must be above zero, and at most {seconds} seconds.</source>
   <translation>O tempo de simulação deve ser maior que zero, e de no máximo {seconds} segundos.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/calls.py" />
   <source>The times in “{field}” are marked UTC and were taken as written. If they are not local times, set “Hours to add to the log's times”, or periods will be shifted.</source>
   <translation>Os horários de “{field}” estão marcados como UTC e foram usados como escritos. Se não forem horários locais, defina “Horas a somar aos horários do histórico”, ou os períodos ficarão deslocados.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/travel_speeds.py" />
   <source>The times in “{name}” mean a speed of {speed} km/h in a straight line: {trip} takes {minutes} minutes for {km} km. Check that the table holds times, and choose their unit (MATRIX_UNIT).</source>
   <translation>Os tempos de “{name}” dão uma velocidade de {speed} km/h em linha reta: {trip} leva {minutes} minutos para {km} km. Verifique se a tabela contém tempos e escolha a unidade deles (MATRIX_UNIT).</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The travel in the service time of unit “{unit}” must be zero or more, and less than that service time.</source>
   <translation>A viagem incluída no tempo de atendimento da viatura “{unit}” deve ser zero ou mais, e menor que esse tempo.</translation>
  </message>
  <message>
   <location filename="../../core/dispatch/rule.py" />
   <source>The travel limit of “{kind}” calls must be zero or more.</source>
   <translation>O limite de viagem dos chamados “{kind}” deve ser zero ou mais.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The travel time from “{origin}” to “{atom}” is {value}. It must be zero or more.</source>
   <translation>O tempo de viagem de “{origin}” a “{atom}” é {value}. Ele deve ser zero ou mais.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/travel_layout.py" />
   <source>The travel times in “{name}” were not found among its columns ({columns}). Give it the columns origin, destination and minutes, or a row for each site and a column for each atom.</source>
   <translation>Os tempos de viagem não foram encontrados entre as colunas de “{name}” ({columns}). Use as colunas origem, destino e minutos, ou uma linha por local e uma coluna por átomo.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The travel times need one row for each site and one column for each atom.</source>
   <translation>Os tempos de viagem precisam de uma linha por local e uma coluna por átomo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/unit_stations.py" />
   <source>The trips of these units seem to start at another station than their name or your table says: {units}. Check them.</source>
   <translation>As viagens destas viaturas parecem partir de uma base diferente da que o nome delas ou sua tabela indica: {units}. Confira-as.</translation>
  </message>
  <message>
   <location filename="../../core/covering/infeasible.py" />
   <source>The units ({types}) are too busy for this model to count any call.</source>
   <translation>As viaturas ({types}) estão ocupadas demais para que este modelo conte algum chamado.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/system_tables.py" />
   <source>The units are missing. Choose their table, or add a sheet “units” to the workbook.</source>
   <translation>Faltam as viaturas. Escolha a tabela delas ou adicione uma planilha “units” à pasta de trabalho.</translation>
  </message>
  <message>
   <location filename="../../core/search/feasibility.py" />
   <source>The units compete for too few places at the sites that take their types. Offer more sites, raise their capacity, or unpin units.</source>
   <translation>As viaturas disputam poucas vagas nos locais que aceitam seus tipos. Ofereça mais locais, aumente a capacidade deles ou desafixe viaturas.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>The units follow a plan by period, so no further moves were sought.</source>
   <translation>As viaturas seguem um plano por período, por isso não foram buscadas outras mudanças.</translation>
  </message>
  <message>
   <location filename="../../core/weekly/model.py" />
   <source>The units follow a plan by period. Maps show each where it stands the longest, and workloads are shares of its hours on duty.</source>
   <translation>As viaturas seguem um plano por período. Os mapas mostram cada uma onde ela fica mais tempo, e a carga de trabalho é a fração de suas horas de plantão.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/site_inputs.py" />
   <source>The units of “{site}” in the layer “{layer}” are given as “{value}”. Write a number, or types such as “USA, 2 USB”.</source>
   <translation>As viaturas de “{site}” na camada “{layer}” constam como “{value}”. Escreva um número, ou tipos como “USA, 2 USB”.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/front_page.py" />
   <source>The units stand at the same sites in both.</source>
   <translation>As viaturas ficam nos mesmos locais nos dois.</translation>
  </message>
  <message>
   <location filename="../../core/study/refitting.py" />
   <source>The units that are left cannot serve all calls. The baseline takes the new fleet, and any other scenario is dropped.</source>
   <translation>As viaturas restantes não podem atender todos os chamados. A referência recebe a nova frota, e qualquer outro cenário é descartado.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/service_inputs.py" />
   <source>The usual rule was assumed: advanced calls come first and ask advanced units, then basic ones; basic calls ask basic units only.</source>
   <translation>Foi suposta a regra usual: chamados de suporte avançado têm prioridade e acionam viaturas avançadas, depois básicas; os de suporte básico acionam só as básicas.</translation>
  </message>
  <message>
   <location filename="../../core/planning/budget.py" />
   <source>The variant must be “basic” or “reduced”, the improvement “first” or “best”.</source>
   <translation>A variante deve ser “basic” ou “reduced”, e a melhoria, “first” ou “best”.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/answer.py" />
   <source>The variation is used only for lognormal and gamma times.</source>
   <translation>A variação só é usada em tempos lognormais e gama.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/exact/tagged.py" />
   <source>The waits did not converge. Limit the queue, or use the simulation.</source>
   <translation>As esperas não convergiram. Limite a fila ou use a simulação.</translation>
  </message>
  <message>
   <location filename="../../core/search/objective.py" />
   <source>The weight of “{name}” must be 0 or more, and at most 10³⁰.</source>
   <translation>O peso de “{name}” deve ser 0 ou mais, e no máximo 10³⁰.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/zones.py" />
   <source>The zones leave out part of the region, with few calls or none.</source>
   <translation>As zonas deixam de fora uma parte da região, com poucos chamados ou nenhum.</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/service.py" />
   <source>Their mean is {mean} min, and their coefficient of variation is {variation}, against 1.</source>
   <translation>A média é de {mean} min, e o coeficiente de variação é {variation}, contra 1.</translation>
  </message>
  <message>
   <location filename="../../core/performance.py" />
   <source>There are figures by hour only where the hypercube model follows a study's week. Evaluate a study that has a call log, shifts or slow periods.</source>
   <translation>Só há indicadores por hora quando o modelo hipercubo acompanha a semana de um estudo. Avalie um estudo que tenha histórico de chamados, turnos ou períodos de trânsito lento.</translation>
  </message>
  <message>
   <location filename="../../core/study/refitting.py" />
   <source>There are new districts, so lists by district gave way to the nearest unit.</source>
   <translation>Há distritos novos, então as listas por distrito deram lugar à viatura mais próxima.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>There are no atoms. Add at least one.</source>
   <translation>Não há átomos. Adicione pelo menos um.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>There are no call types. Add at least one.</source>
   <translation>Não há tipos de chamado. Adicione pelo menos um.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_inputs.py" />
   <source>There are no calls and no people to make demand from. Choose a call log (CALLS), or the field of “{layer}” that holds the population (POPULATION_FIELD).</source>
   <translation>Não há chamados nem habitantes de onde obter a demanda. Escolha um histórico de chamados (CALLS) ou o campo de “{layer}” com a população (POPULATION_FIELD).</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>There are no calls: every rate is zero. Check the rates and the period.</source>
   <translation>Não há chamados: todas as taxas são zero. Confira as taxas e o período.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>There are no units. Add at least one to the fleet.</source>
   <translation>Não há viaturas. Adicione pelo menos uma à frota.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_hours.py" />
   <source>There are too few calls to tell how long the log runs, so rates may be too high. They are over {hours} hours; if that is wrong, set “Hours that the log covers”.</source>
   <translation>Há poucos chamados para saber que período o histórico cobre, e as taxas podem estar altas demais. Elas se referem a {hours} horas; se isso estiver errado, defina “Horas que o histórico cobre, se conhecidas”.</translation>
  </message>
  <message>
   <location filename="../../ui/state/session.py" />
   <source>There is a scenario “{name}” already. Choose another name.</source>
   <translation>Já existe um cenário “{name}”. Escolha outro nome.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/steady_state.py" />
   <source>There is no method “{method}”. Use one of: {methods}.</source>
   <translation>Não existe o método “{method}”. Use um destes: {methods}.</translation>
  </message>
  <message>
   <location filename="../../core/covering/models.py" />
   <source>There is no model “{model}”. Use one of: {models}.</source>
   <translation>Não existe o modelo “{model}”. Use um destes: {models}.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/study_inputs.py" />
   <source>There is no plan to keep, so “{name}” was not saved.</source>
   <translation>Não há plano a guardar; por isso “{name}” não foi salvo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>There is no plan “{name}”: none met the model's demands, or time ran out.</source>
   <translation>Não há plano “{name}”: nenhum atendeu às exigências do modelo, ou o tempo acabou.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/from_layer.py" />
   <source>There is no site “{site}”. Use one of: {names}.</source>
   <translation>Não existe o local “{site}”. Use um destes: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/study/tables.py" />
   <source>There is no study at “{path}”. Check the name, or build one first.</source>
   <translation>Não há estudo em “{path}”. Confira o nome, ou crie um primeiro.</translation>
  </message>
  <message>
   <location filename="../../core/system.py" />
   <source>There is no unit “{unit}” to move. Use an id from the fleet.</source>
   <translation>Não existe a viatura “{unit}” para mover. Use um identificador da frota.</translation>
  </message>
  <message>
   <location filename="../../core/planning/constraints.py" />
   <source>There is no unit “{unit}” to pin. Choose from: {names}.</source>
   <translation>Não existe a viatura “{unit}” para fixar. Escolha entre: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/names.py" />
   <source>There is no “{name}”. Choose from: {names}.</source>
   <translation>Não existe “{name}”. Escolha entre: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>There was no time to try the {count} busiest units. Allow more time to rank them all.</source>
   <translation>Não houve tempo para testar as {count} viaturas mais ocupadas. Dê mais tempo para classificar todas.</translation>
  </message>
  <message>
   <location filename="../../plugin/dependencies.py" />
   <source>These Python packages are missing: {names}. {remedy} Then restart QGIS.</source>
   <translation>Faltam estes pacotes Python: {names}. {remedy} Depois reinicie o QGIS.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/preview.py" />
   <source>These are estimates, from a sample of {rows} rows.</source>
   <translation>São estimativas, de uma amostra de {rows} linhas.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/update.py" />
   <source>These are read together with those, and so were not read again: {names}.</source>
   <translation>Estas são lidas junto com aquelas, e por isso não foram lidas de novo: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/sharing.py" />
   <source>These atoms have calls from fewer than {count} places, and their travel times are those to these places: {names}. To publish them, work from a copy for sharing.</source>
   <translation>Estes átomos têm chamados de menos de {count} lugares, e os tempos de viagem são os tempos até esses lugares: {names}. Para publicá-los, use uma cópia para compartilhar.</translation>
  </message>
  <message>
   <location filename="../../core/study/refitting.py" />
   <source>These call types are gone, with their rules: {names}.</source>
   <translation>Estes tipos de chamado deixaram de existir, com suas regras: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/planning/sites.py" />
   <source>These candidate sites are over {limit} m from a road, and start with a slow trip across country: {names}.</source>
   <translation>Estes locais candidatos estão a mais de {limit} m de uma via e começam com um trecho lento fora dela: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/system_columns.py" />
   <source>These columns of “{name}” were not used: {unused}. The known ones are: {known}.</source>
   <translation>Estas colunas de “{name}” não foram usadas: {unused}. As conhecidas são: {known}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/districts.py" />
   <source>These districts gave ground to smaller ones that overlap them: {names}.</source>
   <translation>Estes distritos cederam área a outros menores que se sobrepõem a eles: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/districts.py" />
   <source>These districts had invalid shapes and were repaired: {names}.</source>
   <translation>Estes distritos tinham geometrias inválidas e foram reparados: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/districts.py" />
   <source>These districts have no population figure: {names}.</source>
   <translation>Estes distritos não têm dado de população: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/districts.py" />
   <source>These districts have no shape, or none that others do not cover, and were left out: {names}.</source>
   <translation>Estes distritos não têm geometria, ou estão totalmente cobertos por outros, e ficaram de fora: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/field_choices.py" />
   <source>These fields of the log look useful, but were not chosen: {fields}.</source>
   <translation>Estes campos do histórico parecem úteis, mas não foram escolhidos: {fields}.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/steady_state.py" />
   <source>These figures are approximate, because the exact model would take too long for this service or cannot follow its rules. Confirm close comparisons with the simulation.</source>
   <translation>Estes indicadores são aproximados, porque o modelo exato demoraria demais para este serviço ou não consegue seguir suas regras. Confirme comparações apertadas com a simulação.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/steady_state.py" />
   <source>These figures are approximate. Confirm close comparisons with the exact model or the simulation.</source>
   <translation>Estes números são aproximados. Confirme as diferenças pequenas com o modelo exato ou a simulação.</translation>
  </message>
  <message>
   <location filename="../../core/weekly/soundness.py" />
   <source>These figures are simulated, because calls often wait for the few units that may serve them, and the approximation would make their waits and travel too long.</source>
   <translation>Estes indicadores são simulados, porque os chamados esperam com frequência pelas poucas viaturas que podem atendê-los, e a aproximação exageraria suas esperas e viagens.</translation>
  </message>
  <message>
   <location filename="../../core/weekly/soundness.py" />
   <source>These figures are simulated, because neither the exact model nor the approximation can solve this service.</source>
   <translation>Estes indicadores são simulados, porque nem o modelo exato nem a aproximação conseguem resolver este serviço.</translation>
  </message>
  <message>
   <location filename="../../core/weekly/soundness.py" />
   <source>These figures are simulated, because so many calls wait in the busiest hours that the hypercube model would be far off.</source>
   <translation>Estes indicadores são simulados, porque tantos chamados esperam nas horas mais movimentadas que o modelo hipercubo erraria muito.</translation>
  </message>
  <message>
   <location filename="../../core/weekly/soundness.py" />
   <source>These figures are simulated, because so many calls wait that the approximation would be far off.</source>
   <translation>Estes indicadores são simulados, porque tantos chamados esperam que a aproximação erraria muito.</translation>
  </message>
  <message>
   <location filename="../../core/weekly/soundness.py" />
   <source>These figures are simulated, because some units are so close to overload that the hypercube model cannot tell whether they keep up.</source>
   <translation>Estes indicadores são simulados, porque algumas viaturas estão tão perto da sobrecarga que o modelo hipercubo não consegue dizer se elas dão conta.</translation>
  </message>
  <message>
   <location filename="../../core/search/shortage.py" />
   <source>These figures count the calls that find no unit free as lost, since a queue would grow without end.</source>
   <translation>Estes indicadores contam como perdidos os chamados que não encontram viatura livre, pois uma fila cresceria sem fim.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithm.py" />
   <source>These files were written: {paths}.</source>
   <translation>Estes arquivos foram gravados: {paths}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/update.py" />
   <source>These inputs were not found, so the study's own copy of them was used: {names}.</source>
   <translation>Estas entradas não foram encontradas, então foi usada a cópia que o estudo guarda: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_checks.py" />
   <source>These places are over {limit} m from a usable road of “{layer}”: {names}. That stretch is timed at {speed} km/h. See the layer “{sheet}”.</source>
   <translation>Estes lugares estão a mais de {limit} m de uma via utilizável de “{layer}”: {names}. Esse trecho é calculado a {speed} km/h. Veja a camada “{sheet}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_points.py" />
   <source>These points of “{layer}” have no place and were left out: {names}.</source>
   <translation>Estes pontos de “{layer}” não têm posição e ficaram de fora: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/atom_shapes.py" />
   <source>These polygons match no atom and were left out: {names}.</source>
   <translation>Estes polígonos não correspondem a nenhum átomo e ficaram de fora: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/output/export/folder.py" />
   <source>These results have no map, so there are no layers or images.</source>
   <translation>Estes resultados não têm mapa, por isso não há camadas nem imagens.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>These scenarios keep their own travel spread: {names}.</source>
   <translation>Estes cenários mantêm sua própria dispersão das viagens: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/covering/request.py" />
   <source>These sites are both fixed and forbidden: {names}. Take them off one list.</source>
   <translation>Estes locais são obrigatórios e proibidos ao mesmo tempo: {names}. Tire-os de uma das listas.</translation>
  </message>
  <message>
   <location filename="../../core/study/refitting.py" />
   <source>These sites are no longer in the layers, and their units stay where they were: {names}. Move them if the sites have closed.</source>
   <translation>Estes locais não estão mais nas camadas, e suas viaturas ficam onde estavam: {names}. Mude-as se os locais fecharam.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/study.py" />
   <source>These sites are not atoms, so maps omit them: {names}.</source>
   <translation>Estes locais não são átomos, por isso os mapas os omitem: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>These trips took {logged} min on average. The study gave {before} min, and now gives {after} min.</source>
   <translation>Estas viagens levaram {logged} min em média. O estudo dava {before} min e agora dá {after} min.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/duty_dialog.py" />
   <source>These units have different hours. Those of {unit} are shown, and OK gives the same to all.</source>
   <translation>Estas viaturas têm horários diferentes. É mostrado o de {unit}, e OK aplica o mesmo a todas.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/plan_notice.py" />
   <source>These units move by period: choose one to see where they stand.</source>
   <translation>Estas viaturas mudam de local por período: escolha um para ver onde ficam.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>These units rank after the others, as fewer calls would get the right type of unit without them: {units}.</source>
   <translation>Estas viaturas vêm depois das outras, pois sem elas menos chamados receberiam o tipo certo de viatura: {units}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>These units rank last, as each is the only one of its type or the others could not serve all its calls: {units}.</source>
   <translation>Estas viaturas ficam por último, pois cada uma é a única do seu tipo ou as outras não atenderiam todos os chamados dela: {units}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/system_tables.py" />
   <source>These were taken for totals and left out: {names}.</source>
   <translation>Estes foram tomados por totais e ficaram de fora: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/zones.py" />
   <source>These zones have calls from fewer than {count} places, or none, so their figures are left empty: {names}.</source>
   <translation>Estas zonas têm chamados de menos de {count} lugares, ou nenhum, por isso os seus indicadores ficam vazios: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/zones.py" />
   <source>These zones lie outside the study's region: {names}.</source>
   <translation>Estas zonas ficam fora da região do estudo: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/figures.py" />
   <source>They agree to 2 points in the shares and 5% in the times.</source>
   <translation>Eles concordam em até 2 p.p. nas frações e 5% nos tempos.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/figures.py" />
   <source>They differ by over 2 points or 5% in: {figures}. Go by the simulation for these.</source>
   <translation>Eles diferem em mais de 2 p.p. ou 5% em: {figures}. Nesses, guie-se pela simulação.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_places.py" />
   <source>They were read as {crs}, and are far from the districts. Check their CRS.</source>
   <translation>Elas foram lidas como {crs} e ficam longe dos distritos. Verifique o SRC delas.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/json_entries.py" />
   <source>This JSON is too large or too deeply nested to read.</source>
   <translation>Este JSON é grande ou aninhado demais para ser lido.</translation>
  </message>
  <message>
   <location filename="../../core/covering/milp/process.py" />
   <source>This SciPy has no integer solver, so the plan comes from the search alone. SciPy 1.9 or later can prove it or bound it.</source>
   <translation>Este SciPy não tem solver de programação inteira, por isso o plano vem só da busca. O SciPy 1.9 ou posterior pode provar que ele é ótimo ou dar um limitante.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/five_plans.py" />
   <source>This comparison needs two periods or more. Let units relocate more often.</source>
   <translation>Esta comparação precisa de dois ou mais períodos. Permita realocações mais frequentes.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/guards.py" />
   <source>This gets worse – {setbacks}.</source>
   <translation>Isto piora – {setbacks}.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/update_study.py" />
   <source>This is a copy for sharing, which does not know its inputs. Update the original.</source>
   <translation>Esta é uma cópia para compartilhar, que não conhece suas entradas. Atualize o original.</translation>
  </message>
  <message>
   <location filename="../../core/privacy/sharing.py" />
   <source>This is a copy for sharing. Its rates are the log's, but the places and times of single calls are made up.</source>
   <translation>Esta é uma cópia para compartilhar. As taxas são as do histórico, mas os locais e horários de cada chamado são fictícios.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/json_entries.py" />
   <source>This is not valid JSON: see line {line}, column {column}. Look for a missing or extra comma, bracket or quotation mark.</source>
   <translation>Este JSON não é válido: veja a linha {line}, coluna {column}. Procure vírgula, colchete, chave ou aspas faltando ou sobrando.</translation>
  </message>
  <message>
   <location filename="../../core/covering/times.py" />
   <source>This model needs a response standard, and the calls of type “{name}” have none. Give one, in minutes.</source>
   <translation>Este modelo precisa de um prazo de resposta, e os chamados do tipo “{name}” não têm. Informe um, em minutos.</translation>
  </message>
  <message>
   <location filename="../../core/covering/infeasible.py" />
   <source>This model puts at most one unit of each type at a base.</source>
   <translation>Este modelo põe no máximo uma viatura de cada tipo por base.</translation>
  </message>
  <message>
   <location filename="../../core/search/result.py" />
   <source>This objective ignores how soon calls are reached, and may gather the units at one site. Mix it with coverage or response.</source>
   <translation>Este objetivo ignora a rapidez com que os chamados são alcançados e pode juntar as viaturas em um só local. Combine-o com a cobertura ou a resposta.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/model_settings.py" />
   <source>This scenario's calls, against those that the study was built from.</source>
   <translation>Os chamados deste cenário, em relação àqueles com que o estudo foi criado.</translation>
  </message>
  <message>
   <location filename="../../core/system.py" />
   <source>This service has no travel times, so places cannot be compared. Add them first.</source>
   <translation>Este serviço não tem tempos de viagem, por isso não é possível comparar locais. Adicione-os primeiro.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/exact/size.py" />
   <source>This service has {count} states, which the exact model cannot hold in memory. Use the approximation or the simulation.</source>
   <translation>Este serviço tem {count} estados, que o modelo exato não consegue manter na memória. Use a aproximação ou a simulação.</translation>
  </message>
  <message>
   <location filename="../../core/demand/log.py" />
   <source>This step needs the real calls, and the study is a copy for sharing, which has none. Run it on the original study.</source>
   <translation>Esta etapa precisa dos chamados reais, e o estudo é uma cópia para compartilhar, que não os tem. Execute-a no estudo original.</translation>
  </message>
  <message>
   <location filename="../../core/demand/demand.py" />
   <source>This study has no call log. Build it again with one.</source>
   <translation>Este estudo não tem histórico de chamados. Crie-o de novo com um.</translation>
  </message>
  <message>
   <location filename="../../core/zones.py" />
   <source>This study has no map, so its figures cannot be summed to other polygons.</source>
   <translation>Este estudo não tem mapa, por isso os indicadores não podem ser agregados em outros polígonos.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/zones.py" />
   <source>This study has no places of calls, so each atom is shared among the zones by area.</source>
   <translation>Este estudo não tem os lugares dos chamados, por isso cada átomo é repartido entre as zonas pela área.</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>This study holds no roads, so units can stand only at its own sites. Build it from a road layer to use any point on the map.</source>
   <translation>Este estudo não contém vias, por isso as viaturas só podem ficar nos locais dele. Crie-o com uma camada de vias para usar qualquer ponto do mapa.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/held_inputs.py" />
   <source>This update needs “{layer}”, which is not where it was. Give it again ({name}).</source>
   <translation>Esta atualização precisa de “{layer}”, que não está onde estava. Informe essa entrada de novo ({name}).</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/week.py" />
   <source>Through the week</source>
   <translation>Ao longo da semana</translation>
  </message>
  <message>
   <location filename="../../core/week/period.py" />
   <source>Thu</source>
   <translation>Qui</translation>
  </message>
  <message>
   <location filename="../../ui/forms/editors.py" />
   <source>Tick the scenarios</source>
   <translation>Marque os cenários</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/service.py" />
   <source>Tick “Service times follow travel” for the fleet, or moves will be misjudged.</source>
   <translation>Marque “Atendimento varia com a viagem” na frota, ou as mudanças serão mal avaliadas.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/unit_stations.py" />
   <source>Tied</source>
   <translation>Associada</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/timeline.py" />
   <source>Time</source>
   <translation>Hora</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Time at hospital</source>
   <translation>Hora da chegada ao hospital</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Time busy</source>
   <translation>Ocupação</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Time dispatched</source>
   <translation>Hora do despacho</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Time en route</source>
   <translation>Hora da saída</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Time free again</source>
   <translation>Hora da liberação</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/road_sheets.py" />
   <source>Time from the nearest origin</source>
   <translation>Tempo desde a origem mais próxima</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Time leaving the scene</source>
   <translation>Hora da saída da cena</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/report.py" />
   <source>Time limit (seconds)</source>
   <translation>Limite de tempo (segundos)</translation>
  </message>
  <message>
   <location filename="../../ui/forms/build_form.py" />
   <source>Time of call</source>
   <translation>Hora do chamado</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Time of the call</source>
   <translation>Hora do chamado</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Time on scene</source>
   <translation>Hora da chegada à cena</translation>
  </message>
  <message>
   <location filename="../../core/search/result.py" />
   <source>Time ran out while there were still moves to try. With more, it may do better.</source>
   <translation>O tempo acabou quando ainda havia mudanças a testar. Com mais tempo, o resultado pode melhorar.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>Time standard</source>
   <translation>Prazo de resposta</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>Times by unit</source>
   <translation>Tempos por viatura</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/simulation_inputs.py" />
   <source>Times of a call's stages</source>
   <translation>Tempos das etapas do chamado</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>Times sent</source>
   <translation>Despachos</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/travel_cells.py" />
   <source>Times such as “{value}” in “{name}” were read as {minutes} minutes, since the usual reading would mean an unlikely speed.</source>
   <translation>Tempos como “{value}” em “{name}” foram lidos como {minutes} minutos, pois a leitura usual daria uma velocidade improvável.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/report.py" />
   <source>Title (empty: the study's name)</source>
   <translation>Título (vazio: o nome do estudo)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/timeline.py" />
   <source>To</source>
   <translation>Para</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>To compare with a per-head rule, give the population.</source>
   <translation>Para comparar com uma regra per capita, informe a população.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>To hour</source>
   <translation>Hora final</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>To improve on the current plan itself, ask “Where should the fleet stand?”</source>
   <translation>Para melhorar o próprio plano atual, pergunte “Onde a frota deve ficar?”</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/calls.py" />
   <source>To place the calls of “{layer}”, choose its two fields of coordinates (X_FIELD and Y_FIELD) or its field of district names (CALL_DISTRICT_FIELD).</source>
   <translation>Para localizar os chamados de “{layer}”, escolha os dois campos de coordenadas (X_FIELD e Y_FIELD) ou o campo de nomes de distrito (CALL_DISTRICT_FIELD).</translation>
  </message>
  <message>
   <location filename="../../core/study/from_system.py" />
   <source>Today</source>
   <translation>Atual</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>Today there are {fleet}.</source>
   <translation>Hoje há {fleet}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/update.py" />
   <source>Today's fleet is still that of the earlier log. An update can also take it anew.</source>
   <translation>A frota atual ainda é a do histórico anterior. Uma atualização também pode refazê-la.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>Today's fleet keeps up ({measure}: {value}). What follows is about the fleet without {unit}.</source>
   <translation>A frota atual dá conta dos chamados ({measure}: {value}). O que segue se refere à frota sem {unit}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/update.py" />
   <source>Today's fleet was taken anew. The earlier one is “{name}”.</source>
   <translation>A frota atual foi refeita. A anterior é “{name}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/ranges.py" />
   <source>Today's posts are assumed, so the change from the real ones may be quite another.</source>
   <translation>Os pontos de espera atuais são presumidos; em relação aos reais, a diferença pode ser bem outra.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/candidate_inputs.py" />
   <source>Today's stations only</source>
   <translation>Só as bases atuais</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/grid.py" />
   <source>Today's units keep their shifts. Further units work all hours, and a smaller fleet loses the last units of each type, whatever their hours.</source>
   <translation>As viaturas atuais mantêm seus turnos. As adicionais trabalham em todas as horas, e uma frota menor perde as últimas viaturas de cada tipo, quaisquer que sejam seus horários.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>Tolerated</source>
   <translation>Tolerado</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>Too far from every district</source>
   <translation>Longe demais de todos os distritos</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>Too few calls have an arrival time to compare response times.</source>
   <translation>Poucos chamados têm hora de chegada para comparar os tempos de resposta.</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/verdict.py" />
   <source>Too few calls to tell</source>
   <translation>Poucos chamados para concluir</translation>
  </message>
  <message>
   <location filename="../../core/trust/backtest.py" />
   <source>Too few calls to tell: {first} to {last} have {count}, and a back-test needs {least} on each side. Change the days to predict, or use a longer log.</source>
   <translation>Poucos chamados para concluir: de {first} a {last} há {count}, e o teste retrospectivo precisa de {least} de cada lado. Altere os dias a prever ou use um histórico mais longo.</translation>
  </message>
  <message>
   <location filename="../../plugin/output/export/folder.py" />
   <source>Too long for Excel, and left out: {names}.</source>
   <translation>Longas demais para o Excel, ficaram de fora: {names}.</translation>
  </message>
  <message>
   <location filename="../../ui/sample.py" />
   <source>Track</source>
   <translation>Estrada de terra</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/unit_table.py" />
   <source>Travel</source>
   <translation>Viagem</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/service.py" />
   <source>Travel (min)</source>
   <translation>Viagem (min)</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/service.py" />
   <source>Travel aside, their mean service times differ by about {share}, most of all: {units}.</source>
   <translation>Sem contar a viagem, seus tempos médios de atendimento diferem cerca de {share}, sobretudo: {units}.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>Travel at most</source>
   <translation>Viagem máxima</translation>
  </message>
  <message>
   <location filename="../../core/trust/trips.py" />
   <source>Travel cannot be calibrated without the unit sent, and when it set off and arrived. Build the study again with those fields of the log.</source>
   <translation>Não é possível calibrar as viagens sem a viatura enviada e as horas de saída e de chegada. Crie o estudo de novo com esses campos do histórico.</translation>
  </message>
  <message>
   <location filename="../../core/trust/travel_calibration.py" />
   <source>Travel cannot be calibrated: the logged trips take no longer when the call is farther from the station. Check the stamps and the stations of the units.</source>
   <translation>Não é possível calibrar as viagens: as do histórico não demoram mais quando o chamado está mais longe da base. Confira os horários e as bases das viaturas.</translation>
  </message>
  <message>
   <location filename="../../core/trust/trips.py" />
   <source>Travel cannot be calibrated: {count} trips start at a known station, and {least} are needed. Tie the units in the log to stations, or use a longer log.</source>
   <translation>Não é possível calibrar as viagens: {count} partem de uma base conhecida, e são necessárias {least}. Associe as viaturas do histórico a bases, ou use um histórico mais longo.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/demand_tables.py" />
   <source>Travel factor</source>
   <translation>Fator de viagem</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/service.py" />
   <source>Travel is a small part of the service time, or is allowed for</source>
   <translation>A viagem é parte pequena do tempo de atendimento, ou é levada em conta</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tables.py" />
   <source>Travel of the nth to arrive (min)</source>
   <translation>Viagem da n-ésima a chegar (min)</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/model_settings.py" />
   <source>Travel spread</source>
   <translation>Dispersão das viagens</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/odmatrix.py" />
   <source>Travel time (min)</source>
   <translation>Tempo de viagem (min)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/odmatrix.py" />
   <source>Travel times</source>
   <translation>Tempos de viagem</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/odmatrix.py" />
   <source>Travel times between points (origin–destination matrix)</source>
   <translation>Tempos de viagem entre pontos (matriz origem–destino)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/travel_inputs.py" />
   <source>Travel times come from the table, so the road layer is not used.</source>
   <translation>Os tempos de viagem vêm da tabela, por isso a camada de vias não é usada.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>Travel to the call</source>
   <translation>Viagem até o chamado</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/service.py" />
   <source>Travel to the call is {share} of it.</source>
   <translation>A viagem até o chamado é {share} dele.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>Travel was not calibrated.</source>
   <translation>As viagens não foram calibradas.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>Trip (min)</source>
   <translation>Viagem (min)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>Trip ÷ its calibrated mean</source>
   <translation>Viagem ÷ sua média calibrada</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>Trips against road time</source>
   <translation>Viagens e tempo nas vias</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/service_inputs.py" />
   <source>Trips by call type (empty: from the log)</source>
   <translation>Viagens por tipo de chamado (vazia: do histórico)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/study.py" />
   <source>Trips from today's sites would be a large part of the service time, so that time is kept as given wherever units stand. Check the fleet and the road speeds.</source>
   <translation>As viagens a partir dos locais atuais seriam grande parte do tempo de atendimento; por isso, esse tempo fica como foi informado, onde quer que as viaturas estejam. Verifique a frota e as velocidades das vias.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>Trips take</source>
   <translation>Duração das viagens</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/answer.py" />
   <source>Trips to hospital take no time, because the study has no routed hospitals. Build it with hospitals, or count the trip in the handover.</source>
   <translation>As viagens ao hospital não levam tempo, pois o estudo não tem hospitais com rota. Crie-o com hospitais, ou conte a viagem na passagem do paciente.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>Trips used: {used}. Left out: {outliers} far off the line, and {not_back} of units that may not have been back at their station.</source>
   <translation>Viagens usadas: {used}. Excluídas: {outliers} muito longe da reta e {not_back} de viaturas que talvez não tivessem voltado à base.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>Trips vary very widely. Check the stamps, and that units wait at these stations.</source>
   <translation>As viagens variam muito. Confira os horários e se as viaturas esperam nestas bases.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/saving_notice.py" />
   <source>Try again</source>
   <translation>Tentar de novo</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/demand.py" />
   <source>Try the busiest month with a demand factor of {factor}. If demand is growing, build the study from the latest months.</source>
   <translation>Teste o mês de maior movimento com um fator de demanda de {factor}. Se a demanda está crescendo, crie o estudo com os últimos meses.</translation>
  </message>
  <message>
   <location filename="../../core/search/next_unit.py" />
   <source>Trying a further unit at each site…</source>
   <translation>Testando mais uma viatura em cada local…</translation>
  </message>
  <message>
   <location filename="../../core/search/maintenance.py" />
   <source>Trying the fleet without each unit…</source>
   <translation>Testando a frota sem cada viatura…</translation>
  </message>
  <message>
   <location filename="../../core/week/period.py" />
   <source>Tue</source>
   <translation>Ter</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/road_inputs.py" />
   <source>Tunnel field</source>
   <translation>Campo de túnel</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>Turn-out</source>
   <translation>Mobilização</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>Turn-out (min)</source>
   <translation>Mobilização (min)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/build_study.py" />
   <source>Turns districts, calls, roads and stations into a study: one GeoPackage with atoms, call rates, travel times and today's fleet. The other algorithms work on it.

The layers may be in any coordinate systems. Read the warnings in the log: they say what was assumed, repaired or left out. The study holds no addresses.</source>
   <translation>Transforma distritos, chamados, vias e bases em um estudo: um GeoPackage com átomos, taxas de chamados, tempos de viagem e a frota atual. Os outros algoritmos trabalham sobre ele.

As camadas podem estar em qualquer SRC. Leia os avisos no log: eles dizem o que foi suposto, reparado ou deixado de fora. O estudo não contém endereços.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>Two atoms have the id “{id}”. Give each its own.</source>
   <translation>Dois átomos têm o identificador “{id}”. Dê um diferente a cada um.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>Two call types have the id “{id}”. Give each its own.</source>
   <translation>Dois tipos de chamado têm o identificador “{id}”. Dê um diferente a cada um.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>Two sites have the id “{id}”. Give each its own.</source>
   <translation>Dois locais têm o identificador “{id}”. Dê um diferente a cada um.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>Two units have the id “{id}”. Give each its own.</source>
   <translation>Duas viaturas têm o identificador “{id}”. Dê um diferente a cada uma.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/tables.py" />
   <source>Type</source>
   <translation>Tipo</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Type of the unit sent</source>
   <translation>Tipo da viatura enviada</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/sites.py" />
   <source>Types allowed</source>
   <translation>Tipos permitidos</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>Uncertainty of the share in time</source>
   <translation>Incerteza da fração no prazo</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/scenario_bar.py" />
   <source>Undo</source>
   <translation>Desfazer</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/calibrate_travel.py" />
   <source>Undo: go back to the study without it</source>
   <translation>Desfazer: voltar ao estudo sem o ajuste</translation>
  </message>
  <message>
   <location filename="../../core/study/edits.py" />
   <source>Unit</source>
   <translation>Viatura</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest_sheets.py" />
   <source>Unit in the log</source>
   <translation>Viatura no histórico</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/layer_dialog.py" />
   <source>Unit name (empty: numbered)</source>
   <translation>Nome da viatura (vazio: numerada)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/travel_inputs.py" />
   <source>Unit of that table</source>
   <translation>Unidade dessa tabela</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/inspector.py" />
   <source>Unit or atom to look at</source>
   <translation>Viatura ou átomo a examinar</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>Unit out of service</source>
   <translation>Viatura fora de serviço</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/maintenance.py" />
   <source>Unit out of service (empty: the one missed least)</source>
   <translation>Viatura fora de serviço (vazio: a que faz menos falta)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Unit sent</source>
   <translation>Viatura enviada</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/sheets.py" />
   <source>Unit type</source>
   <translation>Tipo de viatura</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/site_inputs.py" />
   <source>Unit types allowed at a site</source>
   <translation>Tipos de viatura permitidos no local</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/service_inputs.py" />
   <source>Unit types, in order</source>
   <translation>Tipos de viatura, em ordem</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/layer_dialog.py" />
   <source>Unit types, such as “USA, 2 USB”</source>
   <translation>Tipos de viatura, como “USA, 2 USB”</translation>
  </message>
  <message>
   <location filename="../../core/study/todays_fleet.py" />
   <source>Unit {n}</source>
   <translation>Viatura {n}</translation>
  </message>
  <message>
   <location filename="../../core/search/feasibility.py" />
   <source>Unit {unit} is pinned at {site}, which does not take its type. Unpin it, or allow the type there.</source>
   <translation>A viatura {unit} está fixada em {site}, que não aceita seu tipo. Desafixe-a ou permita o tipo nesse local.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>Unit “{unit}” cannot be calibrated without travel times. Add them, or remove its travel in service.</source>
   <translation>A viatura “{unit}” não pode ser calibrada sem tempos de viagem. Adicione-os ou remova a viagem incluída no atendimento.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>Unit “{unit}” has no site. Say where it stands.</source>
   <translation>A viatura “{unit}” não tem local. Informe onde ela fica.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/system_file.py" />
   <source>Unit “{unit}” has the type “{type}”, but the tiers say “{tier}”. Use one spelling.</source>
   <translation>A viatura “{unit}” tem o tipo “{type}”, mas em tiers está “{tier}”. Use uma só grafia.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>Unit “{unit}” stands at “{site}”, which is not a site. Use one of: {sites}.</source>
   <translation>A viatura “{unit}” fica em “{site}”, que não é um local. Use um destes: {sites}.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>Unit “{unit}” takes “{kind}” calls at its base. Give it an at-base service rate.</source>
   <translation>A viatura “{unit}” atende chamados “{kind}” em sua base. Dê-lhe uma taxa de atendimento na base.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/comparison.py" />
   <source>Units</source>
   <translation>Viaturas</translation>
  </message>
  <message>
   <location filename="../../plugin/report/front_page.py" />
   <source>Units also change by period: see “Plan by period”.</source>
   <translation>As viaturas também mudam por período: veja “Plano por período”.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/site_inputs.py" />
   <source>Units at a station, such as 2 or “USA, 2 USB”</source>
   <translation>Viaturas na base, como 2 ou “USA, 2 USB”</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tables.py" />
   <source>Units busy</source>
   <translation>Viaturas ocupadas</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/timeline.py" />
   <source>Units by period</source>
   <translation>Viaturas por período</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/sheets.py" />
   <source>Units left out</source>
   <translation>Viaturas de fora</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/best_moves.py" />
   <source>Units moved</source>
   <translation>Viaturas movidas</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/best_moves.py" />
   <source>Units moved: {count}</source>
   <translation>Viaturas movidas: {count}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Units needed to reach every atom, on paper: {count}.</source>
   <translation>Viaturas necessárias para alcançar todos os átomos, no papel: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/service.py" />
   <source>Units of one type take equally long</source>
   <translation>Viaturas do mesmo tipo levam o mesmo tempo</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>Units on duty</source>
   <translation>Viaturas de plantão</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>Units sent</source>
   <translation>Viaturas enviadas</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/unit_stations.py" />
   <source>Units that could not be tied to a station were left out: {units} ({count} of {total} dispatches). Give their stations in the table of units.</source>
   <translation>As viaturas que não puderam ser associadas a uma base ficaram de fora: {units} ({count} de {total} despachos). Informe as bases delas na tabela de viaturas.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_stages.py" />
   <source>Units that reported free hours too late, left out of the service time: {count}.</source>
   <translation>Viaturas que informaram a liberação com horas de atraso, excluídas do tempo de atendimento: {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/forms/build_form.py" />
   <source>Units there</source>
   <translation>Viaturas na base</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/unit_stations.py" />
   <source>Units tied to stations {way}: {count}, such as {unit} at {site}.</source>
   <translation>Viaturas associadas a bases {way}: {count}, como {unit} em {site}.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/figures.py" />
   <source>Units, from the busiest</source>
   <translation>Viaturas, a partir da mais ocupada</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/lists_dialog.py" />
   <source>Units, in the order they are asked</source>
   <translation>Viaturas, na ordem de acionamento</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/units.py" />
   <source>Units: time busy</source>
   <translation>Viaturas: carga de trabalho</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/grid.py" />
   <source>Units: {count}</source>
   <translation>Viaturas: {count}</translation>
  </message>
  <message>
   <location filename="../../ui/pages/fleet.py" />
   <source>Units: {count}. Double-click to edit. Times in min.</source>
   <translation>Viaturas: {count}. Clique duplo edita. Tempos em min.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Units: {units}, bases: {bases}</source>
   <translation>Viaturas: {units}, bases: {bases}</translation>
  </message>
  <message>
   <location filename="../../plugin/report/front_page.py" />
   <source>Units: {units}. Calls an hour: {calls}.</source>
   <translation>Viaturas: {units}. Chamados por hora: {calls}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>Unknown district name</source>
   <translation>Nome de distrito desconhecido</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/file_kinds.py" />
   <source>Unpack it, and choose the file inside.</source>
   <translation>Descompacte-o e escolha o arquivo que ele contém.</translation>
  </message>
  <message>
   <location filename="../../ui/map/menu.py" />
   <source>Unpin {unit}</source>
   <translation>Desafixar {unit}</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/styles.py" />
   <source>Up to {value}</source>
   <translation>Até {value}</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/update_study.py" />
   <source>Update study</source>
   <translation>Atualizar estudo</translation>
  </message>
  <message>
   <location filename="../../ui/pages/data.py" />
   <source>Update study…</source>
   <translation>Atualizar estudo…</translation>
  </message>
  <message>
   <location filename="../../ui/pages/data.py" />
   <source>Update the study</source>
   <translation>Atualizar o estudo</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/update_study.py" />
   <source>Updated study</source>
   <translation>Estudo atualizado</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/study_card.py" />
   <source>Update…</source>
   <translation>Atualizar…</translation>
  </message>
  <message>
   <location filename="../../core/simulation/run.py" />
   <source>Use at least {count} replications.</source>
   <translation>Use pelo menos {count} replicações.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/system_columns.py" />
   <source>Use one of: {names}.</source>
   <translation>Use um destes: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Use only the rows where</source>
   <translation>Usar só as linhas em que</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>Used</source>
   <translation>Usada</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>Value</source>
   <translation>Valor</translation>
  </message>
  <message>
   <location filename="../../ui/forms/value_ticks.py" />
   <source>Values to keep</source>
   <translation>Valores a manter</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>Variant of the search</source>
   <translation>Variante da busca</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest_sheets.py" />
   <source>Verdict</source>
   <translation>Conclusão</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>Verdicts</source>
   <translation>Conclusões</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>Wait (min)</source>
   <translation>Espera (min)</translation>
  </message>
  <message>
   <location filename="../../ui/state/runner.py" />
   <source>Wait for the work in progress to end, or stop it.</source>
   <translation>Espere o trabalho em andamento terminar, ou pare-o.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>Waiting calls of priority 1 are served first.</source>
   <translation>Na fila, os chamados de prioridade 1 são atendidos primeiro.</translation>
  </message>
  <message>
   <location filename="../../core/privacy/sharing.py" />
   <source>Warnings of the build that are left out, since they can quote the log: {count}. Ask whoever has the original.</source>
   <translation>Avisos da criação do estudo omitidos, pois podem citar o histórico: {count}. Consulte quem tem o original.</translation>
  </message>
  <message>
   <location filename="../../core/week/period.py" />
   <source>Wed</source>
   <translation>Qua</translation>
  </message>
  <message>
   <location filename="../../core/week/usual_periods.py" />
   <source>Weekdays</source>
   <translation>Dias úteis</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/duty_dialog.py" />
   <source>Weekdays 07–19</source>
   <translation>Dias úteis 07–19</translation>
  </message>
  <message>
   <location filename="../../core/week/usual_periods.py" />
   <source>Weekend</source>
   <translation>Fim de semana</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>Weight</source>
   <translation>Peso</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>Weight in a mix: {name}</source>
   <translation>Peso na combinação: {name}</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Weighted mix</source>
   <translation>Combinação ponderada</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>Weighted mix (see the advanced parameters)</source>
   <translation>Combinação ponderada (ver parâmetros avançados)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>Weights by call type (others count 1)</source>
   <translation>Pesos por tipo de chamado (os demais valem 1)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>Well placed, {fleet} reach {share} of calls in time.</source>
   <translation>Bem posicionada, a frota de {fleet} alcança {share} dos chamados no prazo.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/best_moves.py" />
   <source>What are the best few moves?</source>
   <translation>Quais poucas mudanças rendem mais?</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>What became of each row of the log</source>
   <translation>O que foi feito de cada linha do histórico</translation>
  </message>
  <message>
   <location filename="../../plugin/output/rescue.py" />
   <source>What could not be saved is in a copy of the study, “{path}”.</source>
   <translation>O que não pôde ser salvo está em uma cópia do estudo, “{path}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/nearest_dispatch.py" />
   <source>What does sending the nearest unit gain?</source>
   <translation>O que se ganha enviando a mais próxima?</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>What each figure means</source>
   <translation>O que cada indicador significa</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/best_moves.py" />
   <source>What each move gains</source>
   <translation>O ganho de cada mudança</translation>
  </message>
  <message>
   <location filename="../../plugin/report/observed.py" />
   <source>What happened</source>
   <translation>O que aconteceu</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/observed.py" />
   <source>What happened with today's service</source>
   <translation>O que aconteceu com o serviço atual</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/figures.py" />
   <source>What happened with today's service, in the log's {calls} calls with an arrival.</source>
   <translation>O que aconteceu com o serviço atual, nos {calls} chamados do histórico com chegada registrada.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/log_panel.py" />
   <source>What happened, from the log</source>
   <translation>O que aconteceu, pelo histórico</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/demand_growth.py" />
   <source>What happens with more calls?</source>
   <translation>O que acontece com mais chamados?</translation>
  </message>
  <message>
   <location filename="../../ui/state/session.py" />
   <source>What if</source>
   <translation>E se</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>What the service time goes on</source>
   <translation>Em que se gasta o tempo de atendimento</translation>
  </message>
  <message>
   <location filename="../../plugin/report/checks.py" />
   <source>What the study was built from</source>
   <translation>De que o estudo foi feito</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/covering_inputs.py" />
   <source>What to aim for</source>
   <translation>O que buscar</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>What to do</source>
   <translation>O que fazer</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/unit_stations.py" />
   <source>What to fit</source>
   <translation>O que ajustar</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>What to improve</source>
   <translation>O que melhorar</translation>
  </message>
  <message>
   <location filename="../../ui/forms/preview_panel.py" />
   <source>What will be read</source>
   <translation>O que será lido</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/demand_tables.py" />
   <source>When</source>
   <translation>Quando</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/next_unit.py" />
   <source>Where does the next unit help most?</source>
   <translation>Onde a próxima viatura ajuda mais?</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/optimize.py" />
   <source>Where should the fleet stand?</source>
   <translation>Onde a frota deve ficar?</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>Where the log has service and set-up times, they took the place of those you gave.</source>
   <translation>Onde o histórico tem tempos de atendimento e de preparo, eles substituíram os que você informou.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/observed.py" />
   <source>Where the model of “{name}” has a higher or lower share than the log. Only gaps that matter and are beyond chance are coloured; one zone in twenty may be so by luck.</source>
   <translation>Onde o modelo de “{name}” tem fração maior ou menor que a do histórico. Só têm cor as divergências relevantes e além do acaso; ainda assim, uma zona em vinte pode ter cor por acaso.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/road_inputs.py" />
   <source>Where the network needs it</source>
   <translation>Onde a rede precisar</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>Where they stand</source>
   <translation>Onde estão</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/candidate_inputs.py" />
   <source>Where units may stand</source>
   <translation>Onde as viaturas podem ficar</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/travel_table.py" />
   <source>Where “{name}” has no route between two atoms, the time is estimated from the straight line, at {speed} km/h.</source>
   <translation>Onde “{name}” não tem rota entre dois átomos, o tempo é estimado pela linha reta, a {speed} km/h.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/locate.py" />
   <source>Which bases should be open?</source>
   <translation>Quais bases devem ficar abertas?</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/maintenance.py" />
   <source>Which unit is missed least?</source>
   <translation>Qual viatura faz menos falta?</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tables.py" />
   <source>Which units go together</source>
   <translation>Quais viaturas vão juntas</translation>
  </message>
  <message>
   <location filename="../../plugin/report/figures.py" />
   <source>Who gains and who loses</source>
   <translation>Quem ganha e quem perde</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>Who is sent</source>
   <translation>Quem é enviado</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/service_inputs.py" />
   <source>Who is sent to each call type</source>
   <translation>Quem é enviado a cada tipo de chamado</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tables.py" />
   <source>Who serves each atom</source>
   <translation>Quem atende cada átomo</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Width of a hexagon (m)</source>
   <translation>Largura do hexágono (m)</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/study_card.py" />
   <source>With a newer log or corrected layers. The fleet, rules and scenarios are kept.</source>
   <translation>Com um histórico mais recente ou camadas corrigidas. A frota, as regras e os cenários são mantidos.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/system_arrays.py" />
   <source>With a queue, units also leave from their last scene. Give “scene_minutes”.</source>
   <translation>Com fila, as viaturas também partem do local do último chamado. Informe “scene_minutes”.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/layer.py" />
   <source>With a selection, a filter or unsaved edits, “{layer}” is read as QGIS shows it, which may lack the workbook's times of day and merged cells. If so, use the whole layer, or save the sheet as CSV.</source>
   <translation>Com seleção, filtro ou edições não salvas, “{layer}” é lida como o QGIS a mostra, e podem faltar os horários e as células mescladas da pasta de trabalho. Nesse caso, use a camada inteira ou salve a planilha como CSV.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>With all units at {site}, a trip would take {minutes} min longer.</source>
   <translation>Com todas as viaturas em {site}, uma viagem levaria {minutes} min a mais.</translation>
  </message>
  <message>
   <location filename="../../core/search/feasibility.py" />
   <source>With at most {most} new stations, no room was found for the units that today's stations cannot hold. Allow more new stations, or raise the capacities.</source>
   <translation>Com no máximo {most} novas bases, não foi encontrada vaga para as viaturas que não cabem nas bases atuais. Permita mais novas bases ou aumente as capacidades.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/sheets.py" />
   <source>With busy units</source>
   <translation>Com viaturas ocupadas</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/exact/size.py" />
   <source>With its queue this service has {count} states or more, which the exact model cannot hold. Limit the queue, or use the approximation or the simulation.</source>
   <translation>Com a fila, este serviço tem {count} estados ou mais, o que o modelo exato não comporta. Limite a fila, ou use a aproximação ou a simulação.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/demand_growth.py" />
   <source>With more calls</source>
   <translation>Com mais chamados</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_inputs.py" />
   <source>With no call log, demand comes from the field “{field}”.</source>
   <translation>Sem histórico de chamados, a demanda vem do campo “{field}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_inputs.py" />
   <source>With no call log, periods differ only in their travel times.</source>
   <translation>Sem histórico de chamados, os períodos só diferem nos tempos de viagem.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_inputs.py" />
   <source>With no call log, {rate} calls a year per 1,000 people were assumed. Workloads depend on this: set your own figure (CALLS_PER_1000).</source>
   <translation>Sem histórico de chamados, foram supostos {rate} chamados por ano a cada 1.000 habitantes. As cargas de trabalho dependem disso: informe seu próprio número (CALLS_PER_1000).</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/grid.py" />
   <source>With no fewer units or bases, some of the model's plans lose to the current one. So these figures understate what each fleet can do.</source>
   <translation>Mesmo sem menos viaturas ou bases, alguns planos do modelo perdem para o atual. Logo, estes indicadores subestimam o que cada frota pode fazer.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>With no floor for the districts, {fleet} would do.</source>
   <translation>Sem piso para os distritos, bastariam {fleet}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/answer.py" />
   <source>With one stage, the settings of the stages are not used.</source>
   <translation>Com uma só etapa, as configurações das etapas não são usadas.</translation>
  </message>
  <message>
   <location filename="../../core/covering/locate.py" />
   <source>With periods, give each its own fleet instead of a number of units.</source>
   <translation>Com períodos, dê a cada um sua própria frota, em vez de um número de viaturas.</translation>
  </message>
  <message>
   <location filename="../../core/covering/fleets.py" />
   <source>With so few units, none would be on duty for some calls. Change the shifts first.</source>
   <translation>Com tão poucas viaturas, nenhuma estaria de plantão para alguns chamados. Altere antes os turnos.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/approximate/model.py" />
   <source>With the calls that they back up, these units get about as many calls as they can finish, or more: {units}. Add units, shorten the service time or limit the queue.</source>
   <translation>Com os chamados que atendem como apoio, estas viaturas recebem quase tantos chamados quanto conseguem concluir, ou mais: {units}. Adicione viaturas, reduza o tempo de atendimento ou limite a fila.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>With the moves below – {change}</source>
   <translation>Com as mudanças abaixo – {change}</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/service_times.py" />
   <source>With the travel from these sites, a call keeps a unit busy for {minutes} minutes on average (measured: {measured}).</source>
   <translation>Com as viagens a partir destes locais, um chamado ocupa uma viatura por {minutes} minutos, em média (medido: {measured}).</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/travel_table.py" />
   <source>With times from “{name}”, an atom is reached in time either wholly or not at all, and units can stand only at the study's sites.</source>
   <translation>Com os tempos de “{name}”, um átomo é alcançado no prazo por inteiro ou não é, e as viaturas só podem ficar nos locais do estudo.</translation>
  </message>
  <message>
   <location filename="../../core/simulation/replication.py" />
   <source>With {rate} calls an hour and a service time of {minutes} min, the simulation would take too long to settle. Check the rates, the demand factor and the service times.</source>
   <translation>Com {rate} chamados por hora e tempo de atendimento de {minutes} min, a simulação demoraria demais para se estabilizar. Confira as taxas, o fator de demanda e os tempos de atendimento.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/district_names.py" />
   <source>With “{field}” ({parameter}), only {share} of the log's rows name a district.</source>
   <translation>Com “{field}” ({parameter}), só {share} das linhas do histórico indicam um distrito.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Within {gap} of the best</source>
   <translation>A até {gap} do ótimo</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/study.py" />
   <source>Without travel times there are workloads and waits, but no response times.</source>
   <translation>Sem tempos de viagem, há cargas de trabalho e esperas, mas não tempos de resposta.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>Without {unit}</source>
   <translation>Sem {unit}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>Without {unit}, and no moves – {change}</source>
   <translation>Sem {unit} e sem mudanças – {change}</translation>
  </message>
  <message>
   <location filename="../../core/search/maintenance.py" />
   <source>Without {unit}, the other units cannot serve all the calls. Bring in a reserve unit, or let other unit types take its calls.</source>
   <translation>Sem {unit}, as outras viaturas não conseguem atender todos os chamados. Traga uma viatura reserva ou deixe outros tipos atenderem os chamados dela.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>Without {unit}, the rest moved</source>
   <translation>Sem {unit}, com mudanças</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Work it out</source>
   <translation>Detectar</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>Work takes</source>
   <translation>Duração do trabalho</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/odmatrix.py" />
   <source>Working out travel times</source>
   <translation>Calculando os tempos de viagem</translation>
  </message>
  <message>
   <location filename="../../plugin/report/figures.py" />
   <source>Workload</source>
   <translation>Carga de trabalho</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/evaluation.py" />
   <source>Workload by unit</source>
   <translation>Carga de trabalho por viatura</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>Workload by unit (%)</source>
   <translation>Carga de trabalho por viatura (%)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest_sheets.py" />
   <source>Workloads</source>
   <translation>Cargas de trabalho</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/service.py" />
   <source>Workloads and travel hardly depend on this, but long waits are about {factor} times those of exponential times. The figures allow for that, unless you choose the mean rate.</source>
   <translation>As cargas de trabalho e as viagens quase não dependem disso, mas as esperas longas são cerca de {factor} vezes as de tempos exponenciais. Os indicadores levam isso em conta, a menos que você escolha a taxa média.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/evaluate.py" />
   <source>Works out how busy each unit is and how soon each atom is reached, allowing for units that are already out on a call.

The output holds styled maps of coverage, response time, workload and first-choice areas, and tables of every measure. The summary names the method that was used.</source>
   <translation>Calcula a carga de trabalho de cada viatura e o tempo de resposta em cada átomo, levando em conta as viaturas que já estão em atendimento.

A saída traz mapas com estilo de cobertura, tempo de resposta, carga de trabalho e áreas de primeira escolha, e tabelas de todas as medidas. O resumo indica o método usado.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Worse</source>
   <translation>Pior</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/sheets.py" />
   <source>Worse than today</source>
   <translation>Pior que o atual</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/report.py" />
   <source>Write a report</source>
   <translation>Gerar relatório</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/report.py" />
   <source>Writes a PDF with the main figures, recommended moves, maps, tables and method, and keeps it as a print layout that you can edit.

A scenario is compared with the baseline. To compare others, list them with semicolons between them. For the baseline, or a list of one, a short search looks for moves; allow no moves to skip it.

The layout is added to the open project, and saved beside the PDF with its layers. The report holds no single calls.</source>
   <translation>Gera um PDF com os principais indicadores, as mudanças recomendadas, mapas, tabelas e o método, e o guarda como um layout de impressão que você pode editar.

Um cenário é comparado com a referência. Para comparar outros, liste-os separados por ponto e vírgula. Para a referência, ou uma lista de um só, uma busca curta procura mudanças; para pulá-la, não permita nenhuma mudança.

O layout é adicionado ao projeto aberto e salvo ao lado do PDF, com suas camadas. O relatório não contém chamados individuais.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/share_study.py" />
   <source>Writes a copy of a study that holds no single calls, and says how close its figures are to the study's.

It keeps the atoms, sites, roads and scenarios, the number of calls by atom and type, and the week's pattern. The places and times of calls are made up.

Evaluation, searches, simulation and reports work on the copy. Calibration, the back-test, the checks of assumptions and replay need the original.</source>
   <translation>Grava uma cópia do estudo sem chamados individuais e informa o quanto os indicadores dela se aproximam dos do estudo.

A cópia mantém os átomos, locais, vias e cenários, o número de chamados por átomo e tipo, e o padrão da semana. Os locais e horários dos chamados são fictícios.

Avaliação, buscas, simulação e relatórios funcionam na cópia. A calibração, o teste retrospectivo, a verificação das premissas e a reprodução do histórico precisam do original.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/export.py" />
   <source>Writes a scenario's results into a folder, in the formats that you tick.

To export what another algorithm found instead, give the GeoPackage that it wrote. Layers of single calls are left out unless you ask for them. The file fields.csv explains each field and gives its name in the shapefiles.</source>
   <translation>Grava os resultados de um cenário em uma pasta, nos formatos que você marcar.

Para exportar o resultado de outro algoritmo, informe o GeoPackage que ele gravou. As camadas de chamados individuais ficam de fora, a menos que você as peça. O arquivo fields.csv explica cada campo e dá o nome dele nos shapefiles.</translation>
  </message>
  <message>
   <location filename="../../plugin/output/export/folder.py" />
   <source>Writing the files</source>
   <translation>Gravando os arquivos</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/odmatrix.py" />
   <source>Writing the table</source>
   <translation>Gravando a tabela</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/file_kinds.py" />
   <source>XML text</source>
   <translation>texto XML</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Year first</source>
   <translation>Ano primeiro</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/figures.py" />
   <source>Yes</source>
   <translation>Sim</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/saving_notice.py" />
   <source>Your changes are not saved. {reason}</source>
   <translation>Suas alterações não foram salvas. {reason}</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/change.py" />
   <source>Zone</source>
   <translation>Zona</translation>
  </message>
  <message>
   <location filename="../../plugin/report/front_page.py" />
   <source>Zones that gain: {gain}. Zones that lose: {lose}, with {share} of the calls.</source>
   <translation>Zonas que ganham: {gain}. Zonas que perdem: {lose}, com {share} dos chamados.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/file_kinds.py" />
   <source>a GeoPackage or SQLite database</source>
   <translation>um GeoPackage ou banco de dados SQLite</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/file_kinds.py" />
   <source>a Git LFS pointer to the real file</source>
   <translation>um ponteiro do Git LFS para o arquivo verdadeiro</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/file_kinds.py" />
   <source>a PDF document</source>
   <translation>um documento PDF</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/file_kinds.py" />
   <source>a binary workbook (xlsb)</source>
   <translation>uma pasta de trabalho binária (xlsb)</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/file_kinds.py" />
   <source>a compressed archive</source>
   <translation>um arquivo compactado</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/file_kinds.py" />
   <source>a picture</source>
   <translation>uma imagem</translation>
  </message>
  <message>
   <location filename="../../plugin/output/files.py" />
   <source>a program has it open</source>
   <translation>está aberto em um programa</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/file_kinds.py" />
   <source>a shapefile</source>
   <translation>um shapefile</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/file_kinds.py" />
   <source>a web page</source>
   <translation>uma página da web</translation>
  </message>
  <message>
   <location filename="../../core/covering/infeasible.py" />
   <source>all</source>
   <translation>todas</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>all hours</source>
   <translation>tempo todo</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/file_kinds.py" />
   <source>an office document</source>
   <translation>um documento de escritório</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/unit_stations.py" />
   <source>as you gave them</source>
   <translation>como você informou</translation>
  </message>
  <message>
   <location filename="../../ui/state/conditions.py" />
   <source>at the mean rate</source>
   <translation>na taxa média</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/figures.py" />
   <source>baseline</source>
   <translation>referência</translation>
  </message>
  <message>
   <location filename="../../core/dispatch/rule.py" />
   <source>by a list for each atom</source>
   <translation>por uma lista para cada átomo</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/headlines.py" />
   <source>by each call type's standard</source>
   <translation>(o de cada tipo)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/unit_stations.py" />
   <source>by the number in the station's name</source>
   <translation>pelo número no nome da base</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/unit_stations.py" />
   <source>by the station's name</source>
   <translation>pelo nome da base</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/unit_stations.py" />
   <source>by their id in the fleet</source>
   <translation>pelo identificador na frota</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/unit_stations.py" />
   <source>by where their trips point</source>
   <translation>pelo que suas viagens indicam</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/file_kinds.py" />
   <source>data of an unknown kind</source>
   <translation>dados de tipo desconhecido</translation>
  </message>
  <message>
   <location filename="../../ui/state/conditions.py" />
   <source>demand {level}</source>
   <translation>demanda de {level}</translation>
  </message>
  <message>
   <location filename="../../ui/forms/destination.py" />
   <source>export</source>
   <translation>exportacao</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/observed.py" />
   <source>it has {model} of calls reached in time, and the log {log}</source>
   <translation>ele dá {model} dos chamados alcançados no prazo, e o histórico, {log}</translation>
  </message>
  <message>
   <location filename="../../core/writing.py" />
   <source>it is a folder</source>
   <translation>é uma pasta</translation>
  </message>
  <message>
   <location filename="../../core/writing.py" />
   <source>it is read-only</source>
   <translation>é somente leitura</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/observed.py" />
   <source>it reaches nine in ten calls within {model}, and the log within {log}</source>
   <translation>ele alcança nove em cada dez chamados em até {model}, e o histórico, em até {log}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/observed.py" />
   <source>its mean response is {model}, and the log's {log}</source>
   <translation>sua resposta média é de {model}, e a do histórico, de {log}</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/gains.py" />
   <source>min</source>
   <translation>min</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/span_row.py" />
   <source>next day</source>
   <translation>dia seguinte</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/headlines.py" />
   <source>no change</source>
   <translation>sem mudança</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/unit_stations.py" />
   <source>no fixed station</source>
   <translation>sem base fixa</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>no limit</source>
   <translation>sem limite</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/headlines.py" />
   <source>no time standard is set</source>
   <translation>(não há prazo definido)</translation>
  </message>
  <message>
   <location filename="../../ui/state/conditions.py" />
   <source>one list for each atom</source>
   <translation>uma lista para cada átomo</translation>
  </message>
  <message>
   <location filename="../../core/dispatch/rule.py" />
   <source>one of each: {types}</source>
   <translation>uma de cada: {types}</translation>
  </message>
  <message>
   <location filename="../../core/dispatch/rule.py" />
   <source>only the first {count}</source>
   <translation>só até a {count}ª da lista</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>p-value</source>
   <translation>valor-p</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/file_kinds.py" />
   <source>plain text</source>
   <translation>texto simples</translation>
  </message>
  <message>
   <location filename="../../ui/forms/destination.py" />
   <source>report</source>
   <translation>relatorio</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>road times by hour (× {low} to {high})</source>
   <translation>tempos de via por hora (× {low} a {high})</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>served at the base</source>
   <translation>atendido na base</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/gains.py" />
   <source>share</source>
   <translation>fração</translation>
  </message>
  <message>
   <location filename="../../ui/pages/data.py" />
   <source>shared</source>
   <translation>compartilhado</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>slower and quicker parts of the map</source>
   <translation>partes mais lentas e mais rápidas do mapa</translation>
  </message>
  <message>
   <location filename="../../ui/state/conditions.py" />
   <source>standard {minutes} min</source>
   <translation>prazo de {minutes} min</translation>
  </message>
  <message>
   <location filename="../../plugin/report/publishing.py" />
   <source>the disk may be full</source>
   <translation>o disco pode estar cheio</translation>
  </message>
  <message>
   <location filename="../../plugin/layout/picture.py" />
   <source>the image could not be saved</source>
   <translation>a imagem não pôde ser salva</translation>
  </message>
  <message>
   <location filename="../../core/dispatch/rule.py" />
   <source>the nearest free unit</source>
   <translation>a viatura livre mais próxima</translation>
  </message>
  <message>
   <location filename="../../core/dispatch/rule.py" />
   <source>the second nearest for {share} of calls</source>
   <translation>a segunda mais próxima em {share} dos chamados</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>the second nearest unit for up to {share} of calls</source>
   <translation>a segunda viatura mais próxima em até {share} dos chamados</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>trips by call type ({factors})</source>
   <translation>viagens por tipo de chamado ({factors})</translation>
  </message>
  <message>
   <location filename="../../core/planning/fleet.py" />
   <source>unit</source>
   <translation>viatura</translation>
  </message>
  <message>
   <location filename="../../core/covering/infeasible.py" />
   <source>units</source>
   <translation>viaturas</translation>
  </message>
  <message>
   <location filename="../../core/dispatch/rule.py" />
   <source>within {minutes} min</source>
   <translation>(até {minutes} min)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>work by call type ({factors})</source>
   <translation>trabalho por tipo de chamado ({factors})</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/search.py" />
   <source>{after} of calls are lost, against {before} before.</source>
   <translation>{after} dos chamados são perdidos, contra {before} antes.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/search.py" />
   <source>{after} of calls are reached in time, against {before} before.</source>
   <translation>{after} dos chamados são alcançados no prazo, contra {before} antes.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>{assumption}? {verdict}.</source>
   <translation>{assumption}? {verdict}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/service.py" />
   <source>{calls} calls a day; {share} reached in time; mean response {minutes} min.</source>
   <translation>{calls} chamados por dia; {share} no prazo; resposta média de {minutes} min.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/answer.py" />
   <source>{calls} calls were simulated in {runs} runs. After ± comes the 95% margin of chance.</source>
   <translation>Foram simulados {calls} chamados em {runs} replicações. Após o ± vem a margem de erro de 95%.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>{calls}: a response takes {minutes} min, {waiting} wait and {lost} are lost.</source>
   <translation>{calls}: a resposta leva {minutes} min, {waiting} esperam e {lost} são perdidos.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>{calls}: the fleet keeps up only if units move.</source>
   <translation>{calls}: a frota só dá conta se as viaturas mudarem de local.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/figures.py" />
   <source>{change}, better</source>
   <translation>{change}, melhor</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/figures.py" />
   <source>{change}, worse</source>
   <translation>{change}, pior</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/roads.py" />
   <source>{count} features of “{layer}” have no usable line and were left out.</source>
   <translation>{count} feições de “{layer}” não têm linha utilizável e ficaram de fora.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/roads.py" />
   <source>{count} lines of “{layer}” are not for vehicles and were left out.</source>
   <translation>{count} linhas de “{layer}” não são para veículos e ficaram de fora.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/next_unit.py" />
   <source>{count} of the gains are estimated from the sites that were solved. Allow more time to solve them all.</source>
   <translation>{count} dos ganhos são estimados a partir dos locais resolvidos. Dê mais tempo para resolver todos.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_checks.py" />
   <source>{count} of {total} points to be reached are over {limit} m from a usable road of “{layer}” (the farthest, {farthest} m). That stretch is timed at {speed} km/h. See the layer “{sheet}”.</source>
   <translation>{count} de {total} pontos a alcançar estão a mais de {limit} m de uma via utilizável de “{layer}” (o mais distante, a {farthest} m). Esse trecho é calculado a {speed} km/h. Veja a camada “{sheet}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/roads.py" />
   <source>{count} of {total} roads in “{layer}” have no speed, so a usual one for their class is assumed. Give speeds by road class if you know better.</source>
   <translation>{count} de {total} vias de “{layer}” não têm velocidade, por isso é suposta a usual de sua classe. Informe velocidades por classe de via se tiver dados melhores.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/roads.py" />
   <source>{count} of {total} roads in “{layer}” have no speed, so {speed} km/h is assumed. Give a speed field or speeds by road class if you know better.</source>
   <translation>{count} de {total} vias de “{layer}” não têm velocidade, por isso são supostos {speed} km/h. Informe um campo de velocidade ou velocidades por classe de via se tiver dados melhores.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_checks.py" />
   <source>{count} pieces of “{layer}” ({km} km, {share} of its length) cannot be both reached and left, and are not used. See the layer “{sheet}”.</source>
   <translation>{count} trechos de “{layer}” ({km} km, {share} da extensão) não permitem entrar e sair, e não são usados. Veja a camada “{sheet}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_directions.py" />
   <source>{count} roads in “{layer}” have values of “{field}” that are not understood ({values}) and count as two-way. Use yes, no and -1, or F, T and B.</source>
   <translation>{count} vias de “{layer}” têm valores de “{field}” que não foram entendidos ({values}) e contam como de mão dupla. Use yes, no e -1, ou F, T e B.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/demand_sense.py" />
   <source>{count} rows come over two hours after another with the same id in “{field}”, and were counted as the same call. If they are not, demand is too low: choose another id field.</source>
   <translation>{count} linhas vêm mais de duas horas depois de outra com o mesmo identificador em “{field}”, e foram contadas como o mesmo chamado. Se não são, a demanda está baixa demais: escolha outro campo identificador.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>{count} rows have the same time and place as another, and each was counted as a call. If the log has a row for each unit sent, choose the call's id (CALL_ID_FIELD).</source>
   <translation>{count} linhas têm a mesma hora e o mesmo lugar que outra, e cada uma foi contada como um chamado. Se o histórico tem uma linha por viatura enviada, escolha o identificador do chamado (CALL_ID_FIELD).</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>{count} rows lie over 1 km from another row of the same call. If their ids do not tell calls apart, demand is too low: choose another id field, or none.</source>
   <translation>{count} linhas estão a mais de 1 km de outra linha do mesmo chamado. Se os identificadores não distinguem os chamados, a demanda está baixa demais: escolha outro campo de identificador, ou nenhum.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/travel_speeds.py" />
   <source>{count} trips in “{name}” are far slower or faster than the rest, such as {trips}. They are used as given: check that they do not stand for no route.</source>
   <translation>{count} viagens de “{name}” são muito mais lentas ou mais rápidas que as demais, como {trips}. Elas são usadas como estão: verifique se não significam ausência de rota.</translation>
  </message>
  <message>
   <location filename="../../core/search/feasibility.py" />
   <source>{count} units are pinned at {site}, whose capacity is {capacity}. Unpin some, or raise the capacity.</source>
   <translation>Há {count} viaturas fixadas em {site}, cuja capacidade é {capacity}. Desafixe algumas ou aumente a capacidade.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/suggestion.py" />
   <source>{figure}: from {old} to {new}.</source>
   <translation>{figure}: de {old} para {new}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/figures.py" />
   <source>{figure}: no clear difference between “{name}” and “{other}” ({change}). It could be chance; more calls would narrow it down.</source>
   <translation>{figure}: sem diferença clara entre “{name}” e “{other}” ({change}). Pode ser acaso; mais chamados reduziriam a dúvida.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/comparison.py" />
   <source>{figure}: {after} in “{name}”, against {before} in “{baseline}”.</source>
   <translation>{figure}: {after} em “{name}”, contra {before} em “{baseline}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>{figure}: {after} with the recommended moves, against {before} without them.</source>
   <translation>{figure}: {after} com as mudanças recomendadas, contra {before} sem elas.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/figures.py" />
   <source>{figure}: {value} in the simulation, and {modelled} in the hypercube model.</source>
   <translation>{figure}: {value} na simulação e {modelled} no modelo hipercubo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/figures.py" />
   <source>{figure}: {value} in the simulation.</source>
   <translation>{figure}: {value} na simulação.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/figures.py" />
   <source>{figure}: “{name}” is really better than “{other}” ({change}).</source>
   <translation>{figure}: “{name}” é de fato melhor que “{other}” ({change}).</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/figures.py" />
   <source>{figure}: “{name}” is really worse than “{other}” ({change}).</source>
   <translation>{figure}: “{name}” é de fato pior que “{other}” ({change}).</translation>
  </message>
  <message>
   <location filename="../../core/covering/request.py" />
   <source>{fixed} bases are fixed, but at most {most} are allowed. Raise the limit.</source>
   <translation>Há {fixed} bases obrigatórias, mas o máximo permitido é {most}. Aumente o limite.</translation>
  </message>
  <message>
   <location filename="../../core/study/refitting.py" />
   <source>{loss} Scenarios: {names}.</source>
   <translation>{loss} Cenários: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/preview.py" />
   <source>{low} to {high}</source>
   <translation>{low} a {high}</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>{measure} (min)</source>
   <translation>{measure} (min)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/guards.py" />
   <source>{measure} in the worst-served district: {worst}, against {without} with no floor.</source>
   <translation>{measure} no distrito mais mal atendido: {worst}, contra {without} sem o piso.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/tables.py" />
   <source>{measure}, after</source>
   <translation>{measure}, depois</translation>
  </message>
  <message>
   <location filename="../../core/search/guards.py" />
   <source>{measure}, “{type}” calls</source>
   <translation>{measure}, chamados “{type}”</translation>
  </message>
  <message>
   <location filename="../../core/search/guards.py" />
   <source>{measure}: from {before} to {after}</source>
   <translation>{measure}: de {before} para {after}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/search.py" />
   <source>{measure}: {after}, against {before} before.</source>
   <translation>{measure}: {after}, contra {before} antes.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/search.py" />
   <source>{measure}: {after}. Before, the fleet could not keep up.</source>
   <translation>{measure}: {after}. Antes, a frota não dava conta.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/ranges.py" />
   <source>{measure}: {change} ({range}).</source>
   <translation>{measure}: {change} ({range}).</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/measures.py" />
   <source>{measure}: {predicted} predicted, {observed} observed ({gap}). {verdict}.</source>
   <translation>{measure}: previsto {predicted}, observado {observed} ({gap}). {verdict}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>{method}, {after} of calls are reached in time, against {before} before.</source>
   <translation>{method}, {after} dos chamados são alcançados no prazo, contra {before} antes.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>{method}, {share} of calls are reached in time.</source>
   <translation>{method}, {share} dos chamados são alcançados no prazo.</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>{minutes} min</source>
   <translation>{minutes} min</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>{minutes} min more road to each call, for units that are away from their sites</source>
   <translation>{minutes} min a mais de via até cada chamado, pelas viaturas que estão fora de seus locais</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>{model} gives no plan.</source>
   <translation>{model}: não há plano.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>{model} plan</source>
   <translation>Plano {model}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>{model}: no plan</source>
   <translation>{model}: sem plano</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>{model}: {status}. Bases: {count}.</source>
   <translation>{model}: {status}. Bases: {count}.</translation>
  </message>
  <message>
   <location filename="../../core/text.py" />
   <source>{names} and {count} more</source>
   <translation>{names} e mais {count}</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/scenario_bar.py" />
   <source>{name} (baseline)</source>
   <translation>{name} (referência)</translation>
  </message>
  <message>
   <location filename="../../core/study/file.py" />
   <source>{name} (earlier {count})</source>
   <translation>{name} (anterior {count})</translation>
  </message>
  <message>
   <location filename="../../core/study/updating.py" />
   <source>{name}, before the update</source>
   <translation>{name}, antes da atualização</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/odmatrix.py" />
   <source>{origins} origins and {destinations} destinations make more than the limit of {most} pairs. Select fewer origins at a time.</source>
   <translation>{origins} origens e {destinations} destinos ultrapassam o limite de {most} pares. Selecione menos origens de cada vez.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/json_entries.py" />
   <source>{place} has {found} entries, but needs {count}.</source>
   <translation>{place} tem {found} itens, mas precisa de {count}.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/json_entries.py" />
   <source>{place} is missing. Add it.</source>
   <translation>Falta {place}. Adicione.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/json_entries.py" />
   <source>{place} must be a list in brackets, not {value}.</source>
   <translation>{place} deve ser uma lista entre colchetes, não {value}.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/json_entries.py" />
   <source>{place} must be a number, not {value}.</source>
   <translation>{place} deve ser um número, não {value}.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/json_entries.py" />
   <source>{place} must be a whole number, not {value}.</source>
   <translation>{place} deve ser um número inteiro, não {value}.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/json_entries.py" />
   <source>{place} must be an object in braces, not {value}.</source>
   <translation>{place} deve ser um objeto entre chaves, não {value}.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/json_entries.py" />
   <source>{place} must be text in quotes, not {value}.</source>
   <translation>{place} deve ser um texto entre aspas, não {value}.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/json_entries.py" />
   <source>{place} must be true or false, not {value}.</source>
   <translation>{place} deve ser true ou false, não {value}.</translation>
  </message>
  <message>
   <location filename="../../core/covering/contest.py" />
   <source>{plan}, refined</source>
   <translation>{plan}, refinado</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>{points} points</source>
   <translation>{points} p.p.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/observed.py" />
   <source>{points}+ points higher</source>
   <translation>{points}+ p.p. acima</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/observed.py" />
   <source>{points}+ points lower</source>
   <translation>{points}+ p.p. abaixo</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/shift_inputs.py" />
   <source>{scenario} with shifts</source>
   <translation>{scenario} com turnos</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/plan_notice.py" />
   <source>{scenario}, fixed</source>
   <translation>{scenario}, fixo</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/optimize.py" />
   <source>{scenario}, optimised</source>
   <translation>{scenario}, otimizado</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/headlines.py" />
   <source>{share} lost</source>
   <translation>{share} perdidos</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>{share} more calls</source>
   <translation>{share} mais chamados</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>{share} more calls, moved</source>
   <translation>{share} mais chamados, com mudanças</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>{share} more work for second units and cancelled trips</source>
   <translation>{share} a mais de trabalho por segundas viaturas e viagens canceladas</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>{share} of calls are reached in time.</source>
   <translation>{share} dos chamados são alcançados no prazo.</translation>
  </message>
  <message>
   <location filename="../../core/search/result.py" />
   <source>{share} of calls have no unit on their list. The search avoids raising that share, and counts these calls as the longest trip in the region.</source>
   <translation>{share} dos chamados não têm viatura em sua lista. A busca evita aumentar essa fração e conta esses chamados como a viagem mais longa da região.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/zones.py" />
   <source>{share} of the calls are in no zone.</source>
   <translation>{share} dos chamados não estão em nenhuma zona.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/demand_sense.py" />
   <source>{share} of the calls with coordinates lie on one point, in “{district}”. If that is where addresses that were not found end up, demand is too high there: blank those coordinates, and place the calls by district (CALL_DISTRICT_FIELD) or make up for them (COUNT_UNPLACED).</source>
   <translation>{share} dos chamados com coordenadas estão em um único ponto, em “{district}”. Se é para lá que vão os endereços não encontrados, a demanda ali está alta demais: apague essas coordenadas e localize os chamados pelo distrito (CALL_DISTRICT_FIELD) ou compense-os (COUNT_UNPLACED).</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/right_type.py" />
   <source>{share} of {calls} calls get a unit of type {type}, in {minutes} min on average.</source>
   <translation>{share} dos chamados {calls} recebem uma viatura do tipo {type}, em {minutes} min em média.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/right_type.py" />
   <source>{share} of {calls} calls get a unit of type {type}.</source>
   <translation>{share} dos chamados {calls} recebem uma viatura do tipo {type}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/search.py" />
   <source>{share} of “{type}” calls get the right type of unit, in {minutes}, against {old_share} in {old_minutes} before.</source>
   <translation>{share} dos chamados “{type}” recebem o tipo certo de viatura, em {minutes}, contra {old_share} em {old_minutes} antes.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/next_unit.py" />
   <source>{study}: a further unit</source>
   <translation>{study}: mais uma viatura</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/best_moves.py" />
   <source>{study}: best moves</source>
   <translation>{study}: melhores mudanças</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>{study}: {scenario}</source>
   <translation>{study}: {scenario}</translation>
  </message>
  <message>
   <location filename="../../core/parsing/names.py" />
   <source>{table}: there is no “{name}”. Choose from: {names}.</source>
   <translation>{table}: não existe “{name}”. Escolha entre: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/sample.py" />
   <source>{town} (synthetic sample)</source>
   <translation>{town} (exemplo sintético)</translation>
  </message>
  <message>
   <location filename="../../core/study/duty.py" />
   <source>{units} would never be on duty. Leave each unit some hours, or remove it from the fleet.</source>
   <translation>{units}: sem nenhuma hora de plantão. Deixe algumas horas para cada viatura ou remova-a da frota.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/next_unit.py" />
   <source>{unit} at {site}</source>
   <translation>{unit} em {site}</translation>
  </message>
  <message>
   <location filename="../../core/study/edits.py" />
   <source>{unit} follows a plan by period. Choose “Keep these places” to move it freely.</source>
   <translation>{unit} segue um plano por período. Escolha “Manter estes locais” para movê-la livremente.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>{unit} is missed least.</source>
   <translation>{unit} é a que faz menos falta.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/best_moves.py" />
   <source>{unit} to {site}</source>
   <translation>{unit} para {site}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/evaluation.py" />
   <source>{waiting} of calls wait for a unit and {lost} are lost.</source>
   <translation>{waiting} dos chamados esperam por viatura e {lost} são perdidos.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>{what} is {value}, and the limit is {limit}. Correct it.</source>
   <translation>{what} é {value}, e o limite é {limit}. Corrija o valor.</translation>
  </message>
  <message>
   <location filename="../../core/text.py" />
   <source>{year}-{month}-{day}</source>
   <translation>{day}/{month}/{year}</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/lists_dialog.py" />
   <source>“A, B = C, D” asks A first, then B or C with equal chance, then D. A unit that is not listed never goes. These lists do not change when a unit moves.</source>
   <translation>“A, B = C, D” aciona A primeiro, depois B ou C com igual chance, depois D. Uma viatura fora da lista nunca vai. Estas listas não mudam quando uma viatura é movida.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>“Calls a day” in a table is 24 times the hourly rate of the period.</source>
   <translation>Nas tabelas, “Chamados por dia” é 24 vezes a taxa horária do período.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/observed.py" />
   <source>“What happened” has every call type.</source>
   <translation>“O que aconteceu” traz todos os tipos de chamado.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/times.py" />
   <source>“{early}” ({early_parameter}) should come before “{late}” ({late_parameter}), but is later in most rows.</source>
   <translation>“{early}” ({early_parameter}) deveria vir antes de “{late}” ({late_parameter}), mas é posterior na maioria das linhas.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/ids.py" />
   <source>“{field}” (CALL_ID_FIELD) differs in every row, so each unit sent counts as a call.</source>
   <translation>“{field}” (CALL_ID_FIELD) é diferente em cada linha, então cada viatura enviada conta como um chamado.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/ids.py" />
   <source>“{field}” (CALL_ID_FIELD) is blank or zero in most rows.</source>
   <translation>“{field}” (CALL_ID_FIELD) está vazio ou é zero na maioria das linhas.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/ids.py" />
   <source>“{field}” (CALL_ID_FIELD) is no id: it has only {count} different values in {rows} rows looked at, and would join calls that are hours apart.</source>
   <translation>“{field}” (CALL_ID_FIELD) não é um identificador: tem só {count} valores diferentes em {rows} linhas examinadas, e juntaria chamados separados por horas.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/population.py" />
   <source>“{field}” (POPULATION_FIELD) is no count of people.</source>
   <translation>“{field}” (POPULATION_FIELD) não é uma contagem de pessoas.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/population.py" />
   <source>“{field}” (POPULATION_FIELD) looks like a part of the population: {part} of {whole} people.</source>
   <translation>“{field}” (POPULATION_FIELD) parece ser uma parte da população: {part} de {whole} pessoas.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/times.py" />
   <source>“{field}” (TIME_FIELD) has dates but no times of day.</source>
   <translation>“{field}” (TIME_FIELD) tem datas, mas não horários.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/times.py" />
   <source>“{field}” (TIME_FIELD) is far from the first time in most rows, so it may not be when the call came in.</source>
   <translation>“{field}” (TIME_FIELD) fica longe do primeiro horário na maioria das linhas, e pode não ser o momento em que o chamado foi recebido.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/times.py" />
   <source>“{field}” ({parameter}) does not hold times of day close to those of the calls.</source>
   <translation>“{field}” ({parameter}) não contém horários próximos aos dos chamados.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/times.py" />
   <source>“{field}” ({parameter}) has a time in only {count} of {rows} rows looked at, too few for a mean.</source>
   <translation>“{field}” ({parameter}) tem horário em só {count} de {rows} linhas examinadas, pouco para uma média.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/times.py" />
   <source>“{field}” ({parameter}) holds other dates than those of the calls.</source>
   <translation>“{field}” ({parameter}) contém datas que não são as dos chamados.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/travel_table.py" />
   <source>“{first}” and “{second}” cannot be told apart in “{name}”. Rename one.</source>
   <translation>Não é possível distinguir “{first}” de “{second}” em “{name}”. Renomeie um deles.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/periods.py" />
   <source>“{hour}” in the period “{name}” is not a whole hour. Use 0 to 24.</source>
   <translation>“{hour}”, no período “{name}”, não é uma hora cheia. Use de 0 a 24.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>“{kind}” calls come to the base, so they can take only one unit.</source>
   <translation>Os chamados “{kind}” chegam à base, por isso só podem ocupar uma viatura.</translation>
  </message>
  <message>
   <location filename="../../core/dispatch/rule.py" />
   <source>“{kind}” calls have a travel limit, but there are no travel times. Add them, or remove the limit.</source>
   <translation>Os chamados “{kind}” têm limite de viagem, mas não há tempos de viagem. Adicione-os ou remova o limite.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/system_file.py" />
   <source>“{kind}” calls have preferences and tiers. Keep one.</source>
   <translation>Os chamados “{kind}” têm preferences e tiers. Mantenha só um dos dois.</translation>
  </message>
  <message>
   <location filename="../../core/dispatch/rule.py" />
   <source>“{kind}” calls have {count} preference lists for {atoms} atoms. Give one for each.</source>
   <translation>Os chamados “{kind}” têm {count} listas de preferência para {atoms} átomos. Informe uma para cada átomo.</translation>
  </message>
  <message>
   <location filename="../../core/dispatch/rule.py" />
   <source>“{kind}” calls must ask at least the one nearest unit.</source>
   <translation>Os chamados “{kind}” devem acionar pelo menos a viatura mais próxima.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>“{kind}” calls must need at least one unit.</source>
   <translation>Os chamados “{kind}” devem exigir pelo menos uma viatura.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/system_file.py" />
   <source>“{kind}” calls take one unit of each of {tiers} tiers, but “units_needed” is {count}. Leave it out.</source>
   <translation>Os chamados “{kind}” recebem uma viatura de cada um de {tiers} níveis, mas “units_needed” é {count}. Omita-o.</translation>
  </message>
  <message>
   <location filename="../../core/dispatch/rule.py" />
   <source>“{kind}” calls take one unit of each tier. Give them two or more tiers, with no type in two of them, and no lists by atom.</source>
   <translation>Os chamados “{kind}” recebem uma viatura de cada nível. Dê a eles dois ou mais níveis, sem repetir nenhum tipo, e sem listas por átomo.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/from_layer.py" />
   <source>“{layer}” has too many rows for a fleet.</source>
   <translation>“{layer}” tem linhas demais para uma frota.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/from_layer.py" />
   <source>“{layer}” holds no units. Check the fields.</source>
   <translation>“{layer}” não contém viaturas. Confira os campos.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/figures.py" />
   <source>“{name}” against “{baseline}”.</source>
   <translation>“{name}” contra “{baseline}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/text_table.py" />
   <source>“{name}” cannot be read as a table ({reason}). Save it again as CSV or xlsx.</source>
   <translation>Não foi possível ler “{name}” como tabela ({reason}). Salve-o de novo como CSV ou xlsx.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>“{name}” does best once busy units are counted.</source>
   <translation>“{name}” é o melhor quando se contam as viaturas ocupadas.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/workbooks/choice.py" />
   <source>“{name}” has no sheet “{sheet}”. Choose one of: {sheets}.</source>
   <translation>“{name}” não tem a planilha “{sheet}”. Escolha uma destas: {sheets}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/travel_table.py" />
   <source>“{name}” has no time for {count} trips from a site to an atom, such as {trips}. Add them, with the names that the study gives its sites and atoms.</source>
   <translation>“{name}” não tem o tempo de {count} viagens de um local a um átomo, como {trips}. Adicione-as, com os nomes que o estudo dá aos locais e átomos.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/system_arrays.py" />
   <source>“{name}” has the shape {shape}, but needs {wanted}.</source>
   <translation>“{name}” tem a forma {shape}, mas precisa de {wanted}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/travel_cells.py" />
   <source>“{name}” holds distances (“{text}”), not times. Give a table of travel times, or use a road layer.</source>
   <translation>“{name}” contém distâncias (“{text}”), e não tempos. Forneça uma tabela de tempos de viagem ou use uma camada de vias.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/system_tables.py" />
   <source>“{name}” holds no rates. It needs a column of atoms, and then one of calls an hour for each call type.</source>
   <translation>“{name}” não contém taxas. É preciso uma coluna de átomos e, depois, uma de chamados por hora para cada tipo de chamado.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/file_kinds.py" />
   <source>“{name}” is damaged or incomplete. Download or export it again.</source>
   <translation>“{name}” está danificado ou incompleto. Baixe-o ou exporte-o novamente.</translation>
  </message>
  <message>
   <location filename="../../core/asking.py" />
   <source>“{name}” is for a study, and this is a system. Leave it out.</source>
   <translation>“{name}” vale para um estudo, e isto é um sistema. Omita-o.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/workbooks/xls.py" />
   <source>“{name}” is locked with a password. Save a copy without one.</source>
   <translation>“{name}” está protegido por senha. Salve uma cópia sem senha.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/encoding.py" />
   <source>“{name}” is not a text encoding. Use a name such as UTF-8 or windows-1250.</source>
   <translation>“{name}” não é uma codificação de texto. Use um nome como UTF-8 ou windows-1252.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/file_kinds.py" />
   <source>“{name}” is not what its name says, or holds no table: it is {what}.</source>
   <translation>“{name}” não é o que o nome diz, ou não contém tabela: trata-se de {what}.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/study_inputs.py" />
   <source>“{name}” is the baseline, with which the other scenarios are compared. Keep the result under another name.</source>
   <translation>“{name}” é a referência, com a qual os outros cenários são comparados. Guarde o resultado com outro nome.</translation>
  </message>
  <message>
   <location filename="../../core/study/file.py" />
   <source>“{name}” is the baseline. Make another scenario the baseline first.</source>
   <translation>“{name}” é a referência. Antes, defina outro cenário como referência.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/travel_table.py" />
   <source>“{name}” lacks the times between all atoms, which calls that waited need. They are estimated from straight lines at {speed} km/h.</source>
   <translation>“{name}” não tem os tempos entre todos os átomos, necessários para os chamados que esperaram. Eles são estimados por linhas retas a {speed} km/h.</translation>
  </message>
  <message>
   <location filename="../../core/arrays.py" />
   <source>“{name}” must be numbers, in rows of equal length.</source>
   <translation>“{name}” deve conter números, em linhas de mesmo comprimento.</translation>
  </message>
  <message>
   <location filename="../../core/arguments.py" />
   <source>“{name}” must be of the type {wanted}, not {kind}.</source>
   <translation>“{name}” deve ser do tipo {wanted}, não {kind}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/system_columns.py" />
   <source>“{name}” needs a column “id”, and may have one each of: {columns}.</source>
   <translation>“{name}” precisa de uma coluna “id” e pode ter uma de cada uma destas: {columns}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/system_tables.py" />
   <source>“{name}” needs one row and one column for each atom of the rates. Check: {atoms}.</source>
   <translation>“{name}” precisa de uma linha e uma coluna para cada átomo das taxas. Confira: {atoms}.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/tables.py" />
   <source>“{name}”: where units stand other than in the table of units.</source>
   <translation>“{name}”: onde as viaturas ficam, quando difere da tabela de viaturas.</translation>
  </message>
  <message>
   <location filename="../../core/writing.py" />
   <source>“{path}” cannot be written: the disk is full, or the file is too large for it. Free some space, or choose another disk. Nothing was changed.</source>
   <translation>Não é possível gravar “{path}”: o disco está cheio, ou o arquivo é grande demais para ele. Libere espaço ou escolha outro disco. Nada foi alterado.</translation>
  </message>
  <message>
   <location filename="../../core/writing.py" />
   <source>“{path}” cannot be written: {reason}. Close it wherever it is open, check that the disk has room, or choose another file name or folder. Nothing was changed.</source>
   <translation>Não é possível gravar “{path}”: {reason}. Feche-o onde estiver aberto, confira se há espaço no disco, ou escolha outro nome de arquivo ou pasta. Nada foi alterado.</translation>
  </message>
  <message>
   <location filename="../../plugin/output/overwriting.py" />
   <source>“{path}” holds layers that would be lost: {layers}. Choose another file name.</source>
   <translation>“{path}” contém camadas que seriam perdidas: {layers}. Escolha outro nome de arquivo.</translation>
  </message>
  <message>
   <location filename="../../plugin/output/overwriting.py" />
   <source>“{path}” is a study, which would be lost. Choose another file name.</source>
   <translation>“{path}” é um estudo, que seria perdido. Escolha outro nome de arquivo.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/destinations.py" />
   <source>“{path}” is already an input or an output of this run, and writing to it would destroy it. Choose another file name.</source>
   <translation>“{path}” já é uma entrada ou saída desta execução, e gravar nele o destruiria. Escolha outro nome de arquivo.</translation>
  </message>
  <message>
   <location filename="../../ui/map/file_layers.py" />
   <source>“{path}” is gone, locked or damaged. Open the study again.</source>
   <translation>“{path}” sumiu, está bloqueado ou danificado. Abra o estudo de novo.</translation>
  </message>
  <message>
   <location filename="../../core/study/tables.py" />
   <source>“{path}” is not a Hypercube EMS study. Choose the file that “Build study” wrote.</source>
   <translation>“{path}” não é um estudo do Hypercube EMS. Escolha o arquivo gravado por “Criar estudo”.</translation>
  </message>
  <message>
   <location filename="../../plugin/output/export/reading.py" />
   <source>“{path}” is not a result of Hypercube EMS. Choose a GeoPackage that one of its algorithms wrote.</source>
   <translation>“{path}” não é um resultado do Hypercube EMS. Escolha um GeoPackage gravado por um de seus algoritmos.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>“{scenario}” was fitted on {fit_first} to {fit_last} ({fit_calls} calls) and tried on {first} to {last} ({calls} calls). Method: {method}.</source>
   <translation>“{scenario}” foi ajustado de {fit_first} a {fit_last} ({fit_calls} chamados) e testado de {first} a {last} ({calls} chamados). Método: {method}.</translation>
  </message>
  <message>
   <location filename="../../core/study/edits.py" />
   <source>“{site}” is full: it has room for {count}. Move a unit away, or choose another place.</source>
   <translation>“{site}” está lotado: a capacidade é {count}. Tire uma viatura de lá ou escolha outro lugar.</translation>
  </message>
  <message>
   <location filename="../../core/study/edits.py" />
   <source>“{site}” takes only these unit types: {types}. Choose another place.</source>
   <translation>“{site}” só aceita estes tipos de viatura: {types}. Escolha outro lugar.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/backtest.py" />
   <source>“{text}” is not a list of minutes. Write it like 5, 8 or 7.5; 10.</source>
   <translation>“{text}” não é uma lista de minutos. Escreva-a como 5; 8 ou 7,5; 10.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>“{text}” is not a number of 0 or more. Correct it.</source>
   <translation>“{text}” não é um número igual ou maior que 0. Corrija-o.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithm.py" />
   <source>“{title}” ({name}) is not a number. Give one, or leave it out.</source>
   <translation>“{title}” ({name}) não é um número. Informe um número ou deixe em branco.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/preference_lists.py" />
   <source>“{unit}” is listed twice. Remove one.</source>
   <translation>“{unit}” aparece duas vezes. Remova uma.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/from_layer.py" />
   <source>“{value}” is not a number of minutes above zero.</source>
   <translation>“{value}” não é um número de minutos maior que zero.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/from_layer.py" />
   <source>“{value}” is unclear. Write a number, or types such as “USA, 2 USB”.</source>
   <translation>“{value}” não está claro. Escreva um número, ou tipos como “USA, 2 USB”.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/positions.py" />
   <source>“{x}” and “{y}” do not fall in the districts.</source>
   <translation>“{x}” e “{y}” não caem nos distritos.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/positions.py" />
   <source>“{x}” and “{y}” give only {count} different places, as those of hospitals or stations do.</source>
   <translation>“{x}” e “{y}” dão só {count} lugares diferentes, como os de hospitais ou bases.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/point_tables.py" />
   <source>“{x}” and “{y}” of “{layer}” are not degrees, and were read in {crs}, in which they fall in the region.</source>
   <translation>“{x}” e “{y}” de “{layer}” não são graus e foram lidos em {crs}, no qual caem na região.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/point_tables.py" />
   <source>“{x}” and “{y}” of “{layer}” are not longitudes and latitudes. If they are in another CRS, add the file with Layer › Add Layer › Add Delimited Text Layer, and choose that layer.</source>
   <translation>“{x}” e “{y}” de “{layer}” não são longitudes e latitudes. Se estiverem em outro SRC, adicione o arquivo com Camada › Adicionar camada › Adicionar camada de texto delimitado e escolha essa camada.</translation>
  </message>
 </context>
</TS>
