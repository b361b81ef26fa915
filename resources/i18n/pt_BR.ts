<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
 <context>
  <name>HypercubeEMS</name>
  <message>
   <location filename="../../ui/forms/value_ticks.py" />
   <source>(empty)</source>
   <translation>(vazio)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/tables.py" />
   <source>(new)</source>
   <translation>(nova)</translation>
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
   <location filename="../../plugin/answers/tables.py" />
   <source>(off duty)</source>
   <translation>(fora de plantão)</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/units.py" />
   <source>(pinned)</source>
   <translation>(fixada)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/tables.py" />
   <source>(withdrawn)</source>
   <translation>(retirada)</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/conditions_panel.py" />
   <source>100% is the scenario's own number of calls.</source>
   <translation>100% é o número de chamados do próprio cenário.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/observed.py" />
   <source>9 in 10, log (min)</source>
   <translation>Percentil 90, histórico (min)</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/observed.py" />
   <source>9 in 10, model (min)</source>
   <translation>Percentil 90, modelo (min)</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>90% reached within</source>
   <translation>90% atendidos em até</translation>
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
   <location filename="../../plugin/answers/preview.py" />
   <source>A call has {rows} rows on average.</source>
   <translation>Cada chamado tem {rows} linhas, em média.</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/service.py" />
   <source>A call keeps a unit busy for {mean} min on average, give or take {spread} min; at random it would be give or take {mean} min.</source>
   <translation>Um chamado ocupa a viatura por {mean} min em média, com desvio-padrão de {spread} min; se o tempo fosse exponencial, o desvio seria de {mean} min.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>A call keeps a unit busy for {time} on average.</source>
   <translation>Um chamado ocupa uma viatura por {time} em média.</translation>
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
   <location filename="../../plugin/report/method.py" />
   <source>A call that finds no unit free is lost to this service.</source>
   <translation>O chamado que não encontra viatura livre não é atendido por este serviço.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>A call that finds no unit free waits for one.</source>
   <translation>O chamado que não encontra viatura livre espera na fila.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/posts.py" />
   <source>A call that is waiting for it comes first. A post is filled while a free unit of that list is there or on its way. Treat a unit that comes on duty in the same way.</source>
   <translation>Um chamado que espera por ela vem primeiro. Um ponto está ocupado enquanto uma viatura livre da lista está nele ou a caminho. Faça o mesmo com a viatura que entra de plantão.</translation>
  </message>
  <message>
   <location filename="../../core/privacy/sharing.py" />
   <source>A copy for sharing of the study “{name}”.</source>
   <translation>Cópia para compartilhar do estudo “{name}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>A district's mean response is {model} min off on average, against {naive} min if it is assumed to stay as it was. Chance alone would give about {chance} min.</source>
   <translation>O erro no tempo-resposta médio de um bairro é de {model} min, em média, contra {naive} min se for presumido que nada muda. Só o acaso daria cerca de {chance} min.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/settings.py" />
   <source>A filter on {fields}; its values are not printed</source>
   <translation>Um filtro sobre {fields}; os valores não são impressos</translation>
  </message>
  <message>
   <location filename="../../plugin/report/settings.py" />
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
   <translation>A garantia de uma proporção dos chamados deve ficar entre 0 e 1.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/waiting.py" />
   <source>A free unit drives back to its own site, and can be sent on the way.</source>
   <translation>Uma viatura livre volta ao próprio local e pode ser acionada no caminho.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/waiting.py" />
   <source>A free unit drives to a post from a priority list, and can be sent on the way.</source>
   <translation>Uma viatura livre vai a um ponto de espera de uma lista de prioridades e pode ser acionada no caminho.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/waiting.py" />
   <source>A free unit drives to the post where it adds most cover, and can be sent on the way.</source>
   <translation>Uma viatura livre vai ao ponto de espera onde mais aumenta a cobertura e pode ser acionada no caminho.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/waiting.py" />
   <source>A free unit waits at its site.</source>
   <translation>Uma viatura livre espera em seu local.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>A further minute of road adds {factor} min to a trip, by {count} trips from stations.</source>
   <translation>Cada minuto a mais de via acrescenta {factor} min a um deslocamento, segundo {count} deslocamentos a partir de bases.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>A further minute of road adds {factor} min to a trip, by {count} trips of units that were sent on from their last scene.</source>
   <translation>Cada minuto a mais de via acrescenta {factor} min a um deslocamento, segundo {count} deslocamentos de viaturas despachadas da cena do chamado anterior.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>A further minute of road is assumed to add {factor} min to a trip.</source>
   <translation>Presume-se que cada minuto a mais de via acrescente {factor} min a um deslocamento.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>A further search made it from “{name}”, which covers {share} of calls on paper but loses to the current plan.</source>
   <translation>Ele foi obtido por uma busca adicional a partir de “{name}”, que em teoria cobre {share} dos chamados, mas é pior que o plano atual.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>A further search made it from “{name}”, which loses to the current plan.</source>
   <translation>Ele foi obtido por uma busca adicional a partir de “{name}”, que é pior que o plano atual.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/map_controls.py" />
   <source>A layer of this map was removed.</source>
   <translation>Uma camada deste mapa foi removida.</translation>
  </message>
  <message>
   <location filename="../../core/planning/constraints.py" />
   <source>A limit on a mean response must be a number of minutes above 0.</source>
   <translation>Um limite para o tempo-resposta médio deve ser um número de minutos acima de 0.</translation>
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
   <location filename="../../plugin/answers/posts.py" />
   <source>A long duty counts as shifts of about {hours} hours.</source>
   <translation>Uma jornada longa conta como plantões de cerca de {hours} horas.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>A mix of these, with the weights below</source>
   <translation>Uma combinação destes, com os pesos abaixo</translation>
  </message>
  <message>
   <location filename="../../plugin/report/checks.py" />
   <source>A model fitted to the call log was tested on its later days, but this report's figures are not fitted so, and the test does not vouch for them.</source>
   <translation>Um modelo ajustado ao histórico foi testado nos últimos dias dele, mas os indicadores deste relatório não têm esse ajuste, e o teste não vale para eles.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/guards.py" />
   <source>A plan is ruled out as worse than today if it loses {lost} more calls in every 100, if {share} fewer in every 100 are reached in time or get the right type of unit, or if a mean response grows by {time}.</source>
   <translation>Um plano é descartado como pior que o atual se, a cada 100 chamados, mais {lost} ficarem sem atendimento ou {share} a menos forem atendidos no prazo ou pela viatura adequada, ou se um tempo-resposta médio aumentar {time}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/grid.py" />
   <source>A plan with {plan} is no worse than today's {today}: {result}. Smaller ones may do too, but there was no time to score them all.</source>
   <translation>Um plano com {plan} não é pior que o atual, com {today}: {result}. Planos menores também podem servir, mas não houve tempo de avaliar todos.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/posts.py" />
   <source>A post that is listed again (×2) takes one more unit.</source>
   <translation>Um ponto repetido na lista (×2) recebe mais uma viatura.</translation>
  </message>
  <message>
   <location filename="../../core/search/guards.py" />
   <source>A requirement on the calls reached in time needs a response standard. Set one.</source>
   <translation>Para garantir um mínimo de chamados no prazo, é preciso definir o prazo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/evaluation.py" />
   <source>A response takes {time} on average.</source>
   <translation>O tempo-resposta médio é de {time}.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/observed.py" />
   <source>A response took {mean} on average, and nine in ten took at most {slow}.</source>
   <translation>O tempo-resposta médio foi de {mean}, e 90% foram atendidos em até {slow}.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/conditions_panel.py" />
   <source>A response within this time counts as in time, for every call type.</source>
   <translation>O chamado é atendido no prazo se o tempo-resposta não passar deste valor. Vale para todos os tipos de chamado.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>A response within this time counts as in time.</source>
   <translation>O chamado é atendido no prazo se o tempo-resposta não passar deste valor.</translation>
  </message>
  <message>
   <location filename="../../core/rostering/search.py" />
   <source>A roster is made for the whole week, hour by hour. Choose all hours in place of a period or of the mean rate.</source>
   <translation>A escala é feita para a semana inteira, hora a hora. Escolha todas as horas em vez de um período ou da taxa média.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/periods.py" />
   <source>A row of the table of periods has no name. Give it one.</source>
   <translation>Uma linha da tabela de períodos está sem nome. Informe o nome.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/progress_strip.py" />
   <source>A search keeps the best that it has found so far.</source>
   <translation>A busca guarda o melhor resultado encontrado até o momento.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/unit_table.py" />
   <source>A search leaves a pinned unit where it is.</source>
   <translation>A busca não remaneja uma viatura fixada.</translation>
  </message>
  <message>
   <location filename="../../core/rostering/terms.py" />
   <source>A shift cannot last “{value}” hours. Use whole hours, 1 to 24.</source>
   <translation>Um plantão não pode durar “{value}” horas. Use horas inteiras, de 1 a 24.</translation>
  </message>
  <message>
   <location filename="../../core/rostering/terms.py" />
   <source>A shift cannot start at “{value}”. Use whole hours, 0 to 23.</source>
   <translation>Um plantão não pode começar às “{value}”. Use horas inteiras, de 0 a 23.</translation>
  </message>
  <message>
   <location filename="../../core/move_up.py" />
   <source>A shift must last at least an hour.</source>
   <translation>Um plantão deve durar pelo menos uma hora.</translation>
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
   <source>A study cannot do without {control}, so that cannot be emptied.</source>
   <translation>O estudo precisa de {control}, por isso esse campo não pode ficar vazio.</translation>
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
   <translation>Um arquivo de sistema, ou tabelas de taxas e tempos de deslocamento. Dispensa camadas.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/places.py" />
   <source>A table gives the average of each place; parts of it fare better or worse.</source>
   <translation>As tabelas trazem a média de cada área; dentro dela, há partes melhores e piores.</translation>
  </message>
  <message>
   <location filename="../../core/rostering/terms.py" />
   <source>A target decides the unit-hours. Give either the target or the unit-hours.</source>
   <translation>A meta determina as horas de viatura. Informe a meta ou as horas de viatura.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>A trip always takes the same time, whatever the traffic.</source>
   <translation>O mesmo trajeto leva sempre o mesmo tempo, qualquer que seja o trânsito.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/road_inputs.py" />
   <source>A trip is taken as {factor} times the straight line, at {speed} km/h.</source>
   <translation>O trajeto é estimado em {factor} vezes a linha reta, a {speed} km/h.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>A trip takes {fixed} min + {factor} × its road time, with a spread of {spread}.</source>
   <translation>Um deslocamento leva {fixed} min + {factor} × seu tempo nas vias, com dispersão de {spread}.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>A trip takes {fixed} min plus {factor} times the time by road.</source>
   <translation>O deslocamento leva {fixed} min mais {factor} vezes o tempo nas vias.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/posts.py" />
   <source>A unit comes free</source>
   <translation>Viatura liberada</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/posts.py" />
   <source>A unit is sent</source>
   <translation>Viatura enviada</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/posts.py" />
   <source>A unit may be moved however far and often.</source>
   <translation>Sem limite de distância ou de mudanças de ponto.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/search.py" />
   <source>A unit may move to a site that another leaves, where the two differ in type, hours on duty or time spent on a call.</source>
   <translation>Uma viatura pode ir para o local que outra deixa, se as duas diferirem no tipo, no horário de plantão ou no tempo de atendimento.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/waiting.py" />
   <source>A unit on its way to a call can be diverted to a more urgent one.</source>
   <translation>Uma viatura a caminho de um chamado pode ser desviada para outro mais urgente.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/move_up.py" />
   <source>A unit on its way to a call may be sent to a more urgent one</source>
   <translation>Uma viatura a caminho de um chamado pode ser enviada a outro mais urgente</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/model_settings.py" />
   <source>A unit that has to drive further stays busy for longer.</source>
   <translation>Quanto maior o deslocamento, mais tempo a viatura fica ocupada.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/posts.py" />
   <source>A unit that is driving to a post can be sent from where it is.</source>
   <translation>Uma viatura a caminho de um ponto pode ser enviada de onde estiver.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>A unit that is further away than this is never sent.</source>
   <translation>Uma viatura que levaria mais tempo do que isso nunca é enviada.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/answer.py" />
   <source>A unit was busy until back at base, unless a call was waiting for it.</source>
   <translation>Cada viatura ficou ocupada até voltar à base, a menos que um chamado esperasse por ela.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/posts.py" />
   <source>A unit with no list for its type and the hour returns to its own site.</source>
   <translation>Sem lista para seu tipo e horário, a viatura volta ao próprio local.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/measures.py" />
   <source>A unit's workload is {error} points off on average; chance alone would give about {chance}. {verdict}.</source>
   <translation>O erro na ocupação de uma viatura é de {error} p.p., em média; só o acaso daria cerca de {chance}. {verdict}.</translation>
  </message>
  <message>
   <location filename="../../core/search/objective.py" />
   <source>A weight is given for “{name}”, which is unknown. Choose from: {names}.</source>
   <translation>Foi dado um peso a “{name}”, que não existe. Escolha entre: {names}.</translation>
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
   <translation>Aceitar o remanejamento sugerido</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/activity.py" />
   <source>Activity</source>
   <translation>Atividade</translation>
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
   <translation>Adicione os bairros ao projeto e escolha-os aqui.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/previewing.py" />
   <source>Add the stations to the project, and choose them here.</source>
   <translation>Adicione as bases ao projeto e escolha-as aqui.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/population.py" />
   <source>Add these up in a new field.</source>
   <translation>Some-as em um novo campo.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/answer_view.py" />
   <source>Add to the report</source>
   <translation>Incluir no relatório</translation>
  </message>
  <message>
   <location filename="../../core/covering/infeasible.py" />
   <source>Add units, ask for less reliability, or choose another model.</source>
   <translation>Adicione viaturas, peça menos confiabilidade ou escolha outro modelo.</translation>
  </message>
  <message>
   <location filename="../../core/overload.py" />
   <source>Add units, shorten the service time or limit the queue.</source>
   <translation>Acrescente viaturas, reduza o tempo de atendimento ou limite a fila.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/tables.py" />
   <source>Added</source>
   <translation>Adicionadas</translation>
  </message>
  <message>
   <location filename="../../ui/pages/fleet.py" />
   <source>Adds a unit like the selected one, where it helps most.</source>
   <translation>Adiciona uma viatura igual à selecionada, onde ela for mais útil.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/notes.py" />
   <source>Adjusting for travel changed the service time by more than {share} for: {units}.</source>
   <translation>O ajuste aos deslocamentos alterou em mais de {share} o tempo de atendimento de: {units}.</translation>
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
   <location filename="../../plugin/answers/roster.py" />
   <source>After</source>
   <translation>Depois</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>After arrival</source>
   <translation>Após a chegada</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>After moves</source>
   <translation>Remanejando</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>After the best moves</source>
   <translation>Após os melhores remanejamentos</translation>
  </message>
  <message>
   <location filename="../../core/search/recommendation.py" />
   <source>After the moves</source>
   <translation>Após os remanejamentos</translation>
  </message>
  <message>
   <location filename="../../core/week/usual_periods.py" />
   <source>Afternoon</source>
   <translation>Tarde</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>Against the study's usual trip: less with lights and sirens, more without.</source>
   <translation>Em relação ao deslocamento habitual do estudo: menor com sirene e giroflex ligados, maior sem eles.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>Against the units' own service times, apart from the trip. Second units add to it.</source>
   <translation>Em relação ao tempo de atendimento de cada viatura, sem o deslocamento. O envio de uma segunda viatura aumenta esse valor.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/measures.py" />
   <source>Agrees</source>
   <translation>Confere</translation>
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
   <location filename="../../core/naming.py" />
   <source>All calls</source>
   <translation>Todos os chamados</translation>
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
   <location filename="../../plugin/answers/move_up.py" />
   <source>All these figures are simulated, on the same {calls} calls, none of which the search had seen. In every plan, today's too, a free unit drives to where it waits and can be sent on the way, so today's figures differ from the model's.</source>
   <translation>Todos estes indicadores são simulados, com os mesmos {calls} chamados, nenhum dos quais a busca tinha visto. Em todos os planos, inclusive o de hoje, a viatura livre se desloca até onde espera e pode ser acionada no caminho; por isso os indicadores de hoje diferem dos do modelo.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/front_page.py" />
   <source>All times and shares are for “{name}” ({hours}).</source>
   <translation>Todos os tempos e proporções se referem a “{name}” ({hours}).</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/conditions_panel.py" />
   <source>All types</source>
   <translation>Todos</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/posts.py" />
   <source>All units, at all hours</source>
   <translation>Todas as viaturas, em todos os horários</translation>
  </message>
  <message>
   <location filename="../../core/rostering/terms.py" />
   <source>Allow at least one shift length, one start hour and one day.</source>
   <translation>Permita ao menos uma duração de plantão, um horário de início e um dia.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>Allow more time to rank them all.</source>
   <translation>Aumente o limite de tempo para classificar todas.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/next_unit.py" />
   <source>Allow more time to work them all out.</source>
   <translation>Aumente o limite de tempo para calcular todos.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>Allow more time, or offer more sites.</source>
   <translation>Aumente o limite de tempo ou ofereça mais locais.</translation>
  </message>
  <message>
   <location filename="../../core/posting/result.py" />
   <source>Allow more time.</source>
   <translation>Aumente o limite de tempo.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>Allow plans that are worse than today in some way</source>
   <translation>Permitir planos piores que o atual em algum aspecto</translation>
  </message>
  <message>
   <location filename="../../plugin/report/front_page.py" />
   <source>Allowing for error, the likely range is {low} to {high} a day.</source>
   <translation>Considerando o erro, a faixa provável é de {low} a {high} por dia.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/ranges.py" />
   <source>Allowing for error, the {measure} is likely to be {low} to {high} {unit} longer.</source>
   <translation>Considerada a margem de erro, é provável que o {measure} suba entre {low} e {high} {unit}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/ranges.py" />
   <source>Allowing for error, the {measure} is likely to be {low} to {high} {unit} shorter.</source>
   <translation>Considerada a margem de erro, é provável que o {measure} caia entre {low} e {high} {unit}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/ranges.py" />
   <source>Allowing for error, {low} to {high} fewer calls in every 100 are likely to be reached in time.</source>
   <translation>Considerada a margem de erro, é provável que, a cada 100 chamados, de {low} a {high} a menos sejam atendidos no prazo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/ranges.py" />
   <source>Allowing for error, {low} to {high} more calls in every 100 are likely to be reached in time.</source>
   <translation>Considerada a margem de erro, é provável que, a cada 100 chamados, de {low} a {high} a mais sejam atendidos no prazo.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/covering_inputs.py" />
   <source>Also check the plans by simulation</source>
   <translation>Conferir também os planos por simulação</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/backtest.py" />
   <source>Also compare the calls reached within (5, 8… min)</source>
   <translation>Comparar também a cobertura em outros tempos (min, como 5; 7,5)</translation>
  </message>
  <message>
   <location filename="../../plugin/report/front_page.py" />
   <source>Also examined: {scenarios}.</source>
   <translation>Também foram analisados: {scenarios}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>Also fitted: {parts}.</source>
   <translation>Também foram ajustados: {parts}.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/added.py" />
   <source>Also in this report</source>
   <translation>Também neste relatório</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/zone_inputs.py" />
   <source>Also sum the figures to these zones</source>
   <translation>Agregar os indicadores também nestas zonas</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/tables.py" />
   <source>Always</source>
   <translation>Sempre</translation>
  </message>
  <message>
   <location filename="../../plugin/report/marks.py" />
   <source>Always named</source>
   <translation>Sempre com nome</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/nearest_dispatch.py" />
   <source>Always sending the nearest free unit of the preferred type</source>
   <translation>Enviar sempre a viatura livre mais próxima do tipo preferido</translation>
  </message>
  <message>
   <location filename="../../ui/pages/ask.py" />
   <source>An earlier answer. {subject}, as it was then.</source>
   <translation>Resposta anterior: {subject}, como estava na ocasião.</translation>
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
   <translation>Outra linha do mesmo chamado</translation>
  </message>
  <message>
   <location filename="../../ui/workbench.py" />
   <source>Answer: {subject}</source>
   <translation>Resposta: {subject}</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/move_up_choice.py" />
   <source>Any choice but “Off” is evaluated by simulation, which takes some seconds.</source>
   <translation>Qualquer opção além de “Desligado” é avaliada por simulação, o que leva alguns segundos.</translation>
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
   <location filename="../../core/localities.py" />
   <source>Around {station}</source>
   <translation>Entorno de {station}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/search.py" />
   <source>Arrangements tried</source>
   <translation>Posicionamentos testados</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>As a check, that fleet was also simulated call by call, and reached {share} in time.</source>
   <translation>Para conferir, essa frota também foi simulada chamado a chamado, e atendeu {share} no prazo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>As a test that places matter: with all units at {site}, a trip would take {minutes} min longer.</source>
   <translation>Para testar se o local faz diferença: com todas as viaturas em {site}, o deslocamento levaria {minutes} min a mais.</translation>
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
   <translation>Conforme o cabeçalho, ou minutos</translation>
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
   <location filename="../../plugin/maps/periods.py" />
   <source>As the temporal controller says</source>
   <translation>Conforme o controlador temporal</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/export.py" />
   <source>As this computer's Excel expects</source>
   <translation>Como o Excel deste computador espera</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/guards.py" />
   <source>Ask for less, add units or sites, or allow more time.</source>
   <translation>Reduza as exigências, adicione viaturas ou locais, ou aumente o limite de tempo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/guards.py" />
   <source>Ask for less, add units or sites, or allow plans that are worse than today.</source>
   <translation>Reduza as exigências, adicione viaturas ou locais, ou permita planos piores que o atual.</translation>
  </message>
  <message>
   <location filename="../../core/privacy/sharing.py" />
   <source>Ask whoever has the original.</source>
   <translation>Consulte quem tem o original.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>Assumed</source>
   <translation>Presumido</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/measures.py" />
   <source>Assuming no change gives {value}.</source>
   <translation>Presumindo que nada muda, o valor seria {value}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>Assumption</source>
   <translation>Premissa</translation>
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
   <location filename="../../plugin/maps/activity.py" />
   <source>At hospital</source>
   <translation>No hospital</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>At least one unit type must serve these calls.</source>
   <translation>Pelo menos um tipo de viatura deve atender estes chamados.</translation>
  </message>
  <message>
   <location filename="../../core/rostering/terms.py" />
   <source>At least {units} must be on duty, but the most vehicles is {most}. Lower the least number on duty, or allow more vehicles.</source>
   <translation>É preciso ter ao menos {units} de plantão, mas o máximo de viaturas é {most}. Reduza o mínimo de plantão ou permita mais viaturas.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>At mean rates each period of a plan is a steady state of its own, so these plans differ also through their periods.</source>
   <translation>Com taxas médias, cada período de um plano é calculado isoladamente, por isso parte da diferença entre estes planos vem dos períodos.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/posts.py" />
   <source>At most {count} move a shift for each unit.</source>
   <translation>No máximo {count} mudança de ponto por viatura e plantão.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/posts.py" />
   <source>At most {count} moves a shift for each unit.</source>
   <translation>No máximo {count} mudanças de ponto por viatura e plantão.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
   <source>At night ({hours}) the units on duty go from {old} to {new} on average, and {figure} from {before} to {after}.</source>
   <translation>À noite ({hours}) as viaturas de plantão passam de {old} para {new} em média, e {figure}, de {before} para {after}.</translation>
  </message>
  <message>
   <location filename="../../core/covering/infeasible.py" />
   <source>At the present standard it takes {units} on duty.</source>
   <translation>Com o prazo atual, é preciso ter {units} de plantão.</translation>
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
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Bases that are not in use today: {names}.</source>
   <translation>Bases que não são usadas hoje: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Bases that it does without: {names}.</source>
   <translation>Bases que ele dispensa: {names}.</translation>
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
   <source>Basic: random moves, then improve on them</source>
   <translation>Básica: sorteia remanejamentos e os aprimora</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
   <source>Before</source>
   <translation>Antes</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/optimize.py" />
   <source>Before and after</source>
   <translation>Antes e depois</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>Before it sets off (min)</source>
   <translation>Tempo até a saída (min)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/move_up.py" />
   <source>Best fixed</source>
   <translation>Melhor fixo</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/best_moves.py" />
   <source>Best moves</source>
   <translation>Melhores remanejamentos</translation>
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
   <source>Best so far, by a quicker estimate</source>
   <translation>Melhor até agora, por estimativa rápida</translation>
  </message>
  <message>
   <location filename="../../core/search/vns.py" />
   <source>Best so far: {value}</source>
   <translation>Melhor até agora: {value}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Better</source>
   <translation>Melhor</translation>
  </message>
  <message>
   <location filename="../../plugin/report/front_page.py" />
   <source>Between {least} and {most} units are on duty at a time.</source>
   <translation>Há entre {least} e {most} viaturas de plantão ao mesmo tempo.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/observed.py" />
   <source>Beyond chance</source>
   <translation>Diferença significativa</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/demand.py" />
   <source>Beyond weekday, month and chance, a day's demand varies by about {share}.</source>
   <translation>Além do dia da semana, do mês e do acaso, a demanda diária varia cerca de {share}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/demand_sense.py" />
   <source>Blank those coordinates, and choose {by_name} or tick {make_up}.</source>
   <translation>Apague essas coordenadas e escolha {by_name}, ou marque {make_up}.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tiles.py" />
   <source>Borders of districts</source>
   <translation>Limites dos bairros</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/comparison.py" />
   <source>Both</source>
   <translation>Ambos</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/waiting.py" />
   <source>Both have move-up, but its posts or limits differ.</source>
   <translation>Ambos têm reposicionamento dinâmico, mas com pontos de espera ou limites diferentes.</translation>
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

O que ficar vazio permanece como estava, e é lido de novo da mesma fonte. O log diz o que mudou e o que não pôde ser mantido. A saída pode ser o próprio estudo.</translation>
  </message>
  <message>
   <location filename="../../ui/pages/data.py" />
   <source>Build a study from this project's layers</source>
   <translation>Criar um estudo com as camadas do projeto</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/answer.py" />
   <source>Build it with hospitals, or count the trip in the handover.</source>
   <translation>Crie o estudo com os hospitais ou inclua o transporte no tempo de passagem do caso.</translation>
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
   <location filename="../../plugin/report/settings.py" />
   <source>Built from these layers: {names}.</source>
   <translation>Criado a partir destas camadas: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Busiest unit</source>
   <translation>Viatura mais ocupada</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/tables.py" />
   <source>Busiest unit's workload</source>
   <translation>Maior taxa de ocupação</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/simulation_inputs.py" />
   <source>Busy until back at base</source>
   <translation>Ocupada até voltar à base</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/service.py" />
   <source>Busy {share} of the time; {calls} calls a day; mean travel {minutes} min.</source>
   <translation>Ocupada {share} do tempo; {calls} chamados por dia; deslocamento médio de {minutes} min.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/demand_tables.py" />
   <source>By</source>
   <translation>Por</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/move_up.py" />
   <source>By a priority list of posts</source>
   <translation>Por uma lista de prioridades de pontos de espera</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest_sheets.py" />
   <source>By call type and time of day</source>
   <translation>Por tipo de chamado e hora do dia</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/observed.py" />
   <source>By call type: {shares}.</source>
   <translation>Por tipo de chamado: {shares}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>By field: {fields}.</source>
   <translation>Por campo: {fields}.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/simulation_inputs.py" />
   <source>By hour and weekday</source>
   <translation>Por hora e dia da semana</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/week.py" />
   <source>By hour, the share in time runs from {worst} ({day} {hour}) to {best}.</source>
   <translation>Conforme a hora, a proporção no prazo vai de {worst} ({day} {hour}) a {best}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/times.py" />
   <source>By its name and its place in time, “{field}” is {likelier}, not {control}.</source>
   <translation>Pelo nome e pela ordem cronológica, “{field}” é {likelier}, e não {control}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>By the filter</source>
   <translation>Pelo filtro</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>By the model, {fleet} would reach {share} of all calls in time, but that fleet was not shown to meet all that was asked, in the simulation too.</source>
   <translation>Pelo modelo, uma frota de {fleet} atenderia {share} de todos os chamados no prazo, mas não ficou demonstrado que ela cumpre tudo o que foi pedido, inclusive na simulação.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/field_choices.py" />
   <source>By the values, these would fit: {fields}.</source>
   <translation>Pelos valores, estes campos servem: {fields}.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/conditions_panel.py" />
   <source>By type</source>
   <translation>Por tipo</translation>
  </message>
  <message>
   <location filename="../../core/controls.py" />
   <source>CRS of X and Y, if not WGS 84</source>
   <translation>SRC de X e Y, se não for WGS 84</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>Call</source>
   <translation>Chamado</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>Call handling and turn-out count as no time here, so callers wait longer.</source>
   <translation>Aqui a regulação e a mobilização não tomam tempo, por isso a espera real é maior.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>Call handling and turn-out, before the unit starts to travel.</source>
   <translation>Regulação e mobilização, antes de a viatura sair.</translation>
  </message>
  <message>
   <location filename="../../ui/forms/preview_panel.py" />
   <source>Call id</source>
   <translation>Nº do chamado</translation>
  </message>
  <message>
   <location filename="../../core/controls.py" />
   <source>Call id, if there is a row for each unit sent</source>
   <translation>Nº do chamado, se houver uma linha por viatura enviada</translation>
  </message>
  <message>
   <location filename="../../ui/forms/build_form.py" />
   <source>Call log</source>
   <translation>Histórico de chamados</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_inputs.py" />
   <source>Call rates were raised everywhere to make up for {count} call with no position.</source>
   <translation>As taxas foram aumentadas em toda a região para compensar {count} chamado sem localização.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_inputs.py" />
   <source>Call rates were raised everywhere to make up for {count} calls with no position.</source>
   <translation>As taxas foram aumentadas em toda a região para compensar {count} chamados sem localização.</translation>
  </message>
  <message>
   <location filename="../../core/controls.py" />
   <source>Call type</source>
   <translation>Tipo de chamado</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>Calls</source>
   <translation>Chamados</translation>
  </message>
  <message>
   <location filename="../../core/controls.py" />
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
   <location filename="../../core/controls.py" />
   <source>Calls a year per 1,000 people, with no log</source>
   <translation>Chamados por ano a cada 1.000 habitantes, sem histórico</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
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
   <location filename="../../plugin/answers/roster.py" />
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
   <translation>Os chamados chegam de forma aleatória (Poisson)</translation>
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
   <source>Calls by district, and what the build left out or repaired.</source>
   <translation>Chamados por bairro, e o que foi descartado ou corrigido ao criar o estudo.</translation>
  </message>
  <message>
   <location filename="../../ui/forms/hour_bars.py" />
   <source>Calls by hour of the day: up to {most}</source>
   <translation>Chamados por hora do dia: até {most}</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>Calls come at random, and the model follows the week hour by hour.</source>
   <translation>Os chamados chegam de forma aleatória, e o modelo acompanha a semana hora a hora.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>Calls come at random, at a steady rate.</source>
   <translation>Os chamados chegam de forma aleatória, a uma taxa constante.</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/arrivals.py" />
   <source>Calls come in bunches, so real waits are longer than modelled. If one incident has several rows, build the study with the call id. Else replay the log in the simulation.</source>
   <translation>Os chamados chegam concentrados, por isso as esperas reais são maiores que as do modelo. Se um chamado tem várias linhas, crie o estudo com o identificador do chamado. Caso contrário, reproduza o histórico na simulação.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>Calls covered</source>
   <translation>Chamados cobertos</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/sheets.py" />
   <source>Calls covered on paper</source>
   <translation>Chamados cobertos, em teoria</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/covering_inputs.py" />
   <source>Calls covered that an hour of relocating is worth (Andrade–Cunha)</source>
   <translation>Valor de uma hora de realocação, em chamados cobertos (Andrade–Cunha)</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/approximate/model.py" />
   <source>Calls of several priorities often fill the queue, so the waits of each priority can be far off.</source>
   <translation>A fila lota com frequência com chamados de várias prioridades, por isso a espera de cada prioridade pode ter erro grande.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>Calls of the type “{kind}” come to the base, so they can take only one unit.</source>
   <translation>Os chamados do tipo “{kind}” são atendidos na base, por isso só podem ocupar uma viatura.</translation>
  </message>
  <message>
   <location filename="../../core/dispatch/rule.py" />
   <source>Calls of the type “{kind}” have a travel limit, but there are no travel times. Add them, or remove the limit.</source>
   <translation>Os chamados do tipo “{kind}” têm deslocamento máximo, mas não há tempos de deslocamento. Informe os tempos ou remova o limite.</translation>
  </message>
  <message>
   <location filename="../../core/dispatch/rule.py" />
   <source>Calls of the type “{kind}” have {count} preference lists for {atoms} districts. Give one for each.</source>
   <translation>Os chamados do tipo “{kind}” têm {count} listas de preferência para {atoms} bairros. Informe uma para cada bairro.</translation>
  </message>
  <message>
   <location filename="../../core/dispatch/rule.py" />
   <source>Calls of the type “{kind}” must ask at least the one nearest unit.</source>
   <translation>Os chamados do tipo “{kind}” devem acionar pelo menos a viatura mais próxima.</translation>
  </message>
  <message>
   <location filename="../../core/dispatch/rule.py" />
   <source>Calls of the type “{kind}” take one unit of each tier. Give them two or more tiers, with no type in two of them, and no lists by district.</source>
   <translation>Os chamados do tipo “{kind}” recebem uma viatura de cada nível. Defina dois ou mais níveis, sem repetir nenhum tipo e sem listas por bairro.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/comparison.py" />
   <source>Calls reached</source>
   <translation>Chamados atendidos</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/grid.py" />
   <source>Calls reached in time</source>
   <translation>Chamados atendidos no prazo</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>Calls reached in time, by size of fleet</source>
   <translation>Chamados atendidos no prazo, por tamanho da frota</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/zones.py" />
   <source>Calls reached in time, by zone</source>
   <translation>Chamados atendidos no prazo, por zona</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/sharing.py" />
   <source>Calls reached in time, where they differ most</source>
   <translation>Chamados atendidos no prazo, onde a diferença é maior</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/measures.py" />
   <source>Calls reached within {time}</source>
   <translation>Atendidos em até {time}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>Calls simulated</source>
   <translation>Chamados simulados</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tables.py" />
   <source>Calls that need several units</source>
   <translation>Chamados que exigem várias viaturas</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/fleet_size.py" />
   <source>Calls to reach in time (%)</source>
   <translation>Meta de chamados atendidos no prazo (%)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/simulate.py" />
   <source>Calls to simulate</source>
   <translation>Chamados a simular</translation>
  </message>
  <message>
   <location filename="../../core/overload.py" />
   <source>Calls: {kinds}. Units: {units}.</source>
   <translation>Chamados: {kinds}. Viaturas: {units}.</translation>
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
   <translation>Locais candidatos de uma camada, em vez da opção acima</translation>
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
   <translation>Teto de ocupação por viatura (%)</translation>
  </message>
  <message>
   <location filename="../../core/planning/constraints.py" />
   <source>Capacities, the most moves and the most new stations must be whole numbers from 0.</source>
   <translation>As capacidades, o máximo de remanejamentos e o máximo de novas bases devem ser números inteiros a partir de 0.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/card_output.py" />
   <source>Card for the dispatch room</source>
   <translation>Cartão para a central de regulação</translation>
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
   <translation>Probabilidade desejada de haver viatura livre ao alcance (%; MALP, Andrade–Cunha)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/best_moves.py" />
   <source>Change</source>
   <translation>Mudança</translation>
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
   <location filename="../../ui/fleet/model_settings.py" />
   <source>Change how service times follow travel</source>
   <translation>Alterar como o atendimento varia com o trajeto</translation>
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
   <translation>Variação do tempo-resposta: {name}</translation>
  </message>
  <message>
   <location filename="../../plugin/report/maps.py" />
   <source>Change in the mean response</source>
   <translation>Variação do tempo-resposta médio</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/data_notes.py" />
   <source>Change that in the rules.</source>
   <translation>Altere isso nas regras de despacho.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/model_settings.py" />
   <source>Change the demand</source>
   <translation>Alterar a demanda</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>Change the dispatch rule</source>
   <translation>Alterar a regra de despacho</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/data_notes.py" />
   <source>Change the fleet if that is not how it stands.</source>
   <translation>Altere a frota se a real for diferente.</translation>
  </message>
  <message>
   <location filename="../../ui/pages/fleet.py" />
   <source>Change the hours on duty</source>
   <translation>Alterar o horário de plantão</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/move_up_choice.py" />
   <source>Change the move-up</source>
   <translation>Alterar o reposicionamento dinâmico</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/unit_counts.py" />
   <source>Change the number of units</source>
   <translation>Alterar o número de viaturas</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/model_settings.py" />
   <source>Change the queue</source>
   <translation>Alterar a fila</translation>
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
   <location filename="../../plugin/answers/tables.py" />
   <source>Changes to the fleet</source>
   <translation>Mudanças na frota</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/comparison.py" />
   <source>Changing from “{baseline}” to “{name}”</source>
   <translation>Passar de “{baseline}” para “{name}”</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/simulate.py" />
   <source>Check by simulation</source>
   <translation>Conferir por simulação</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_hours.py" />
   <source>Check that its times are on a 24-hour clock, and if it leaves these hours out, set {control}.</source>
   <translation>Confira se os horários estão no formato de 24 horas e, se o histórico omite essas horas, preencha {control}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/travel_speeds.py" />
   <source>Check that such times in “{name}” do not stand for no route.</source>
   <translation>Confira se esses tempos, em “{name}”, não significam ausência de rota.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/demand_sense.py" />
   <source>Check that the field “{field}” counts people, and each of them once.</source>
   <translation>Confira se o campo “{field}” conta habitantes, e cada um só uma vez.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>Check that the fleet, its hours and its rules are those of these days.</source>
   <translation>Confira se a frota, seus horários e suas regras são os desses dias.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_checks.py" />
   <source>Check that the lines of “{layer}” are drawn in the direction of travel. If they are not, tick {control}.</source>
   <translation>Confira se as linhas de “{layer}” estão desenhadas no sentido do tráfego. Se não estiverem, marque {control}.</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/arrivals.py" />
   <source>Check that the log is complete, and replay it in the simulation.</source>
   <translation>Confira se o histórico está completo e reproduza-o na simulação.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_checks.py" />
   <source>Check that the speed field of “{layer}” holds speeds, in km/h.</source>
   <translation>Confira se o campo da velocidade de “{layer}” contém velocidades, em km/h.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/travel_speeds.py" />
   <source>Check that “{name}” holds times, and set {control}.</source>
   <translation>Confira se “{name}” contém tempos e defina {control}.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/check_assumptions.py" />
   <source>Check the assumptions</source>
   <translation>Conferir as premissas</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_stages.py" />
   <source>Check the field “{field}”.</source>
   <translation>Confira o campo “{field}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/data_notes.py" />
   <source>Check the fleet and the road speeds.</source>
   <translation>Confira a frota e a velocidade das vias.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/study.py" />
   <source>Check the fleet and the speeds, or run “Match the log”.</source>
   <translation>Confira a frota e as velocidades, ou execute “Ajustar ao histórico”.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/observed.py" />
   <source>Check the fleet, its hours, the dispatch rules and any times that were typed in, and run “Match the log” again; or run it with “Take the fleet from the log too”.</source>
   <translation>Confira a frota, seus horários, as regras de despacho e os tempos digitados, e execute “Ajustar ao histórico” de novo; ou execute-o com “Obter também a frota do histórico”.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/demand_sense.py" />
   <source>Check the population in “{field}”, the call id and the hours that the log covers.</source>
   <translation>Confira a população em “{field}”, o número do chamado e as horas cobertas pelo histórico.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>Check the stamps, and that units wait at these stations.</source>
   <translation>Confira os horários, e se as viaturas de fato aguardam nestas bases.</translation>
  </message>
  <message>
   <location filename="../../core/planning/sites.py" />
   <source>Check their places, and the roads around them.</source>
   <translation>Confira a posição deles e as vias ao redor.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/notes.py" />
   <source>Check their sites and the travel times.</source>
   <translation>Confira os locais delas e os tempos de deslocamento.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/approximate/model.py" />
   <source>Check them with the simulation.</source>
   <translation>Confira com a simulação.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/unit_stations.py" />
   <source>Check them.</source>
   <translation>Confira essas viaturas.</translation>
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
   <translation>Conferência das premissas</translation>
  </message>
  <message>
   <location filename="../../ui/forms/value_ticks.py" />
   <source>Choose a field</source>
   <translation>Escolha um campo</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_inputs.py" />
   <source>Choose a layer of districts.</source>
   <translation>Escolha uma camada de bairros.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/export.py" />
   <source>Choose a study or a file of results, and at least one format.</source>
   <translation>Escolha um estudo ou um arquivo de resultados, e pelo menos um formato.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/demand_sense.py" />
   <source>Choose another id field than “{field}”, or none.</source>
   <translation>Escolha outro campo em vez de “{field}” como número do chamado, ou nenhum.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/preview.py" />
   <source>Choose one. These all fit, and differ: {fields}.</source>
   <translation>Escolha um. Todos estes servem, e diferem entre si: {fields}.</translation>
  </message>
  <message>
   <location filename="../../ui/forms/preview_panel.py" />
   <source>Choose the districts to see what will be read.</source>
   <translation>Escolha os bairros para ver a prévia dos dados.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/atom_shapes.py" />
   <source>Choose the field of the layer “{layer}” that has the districts' ids.</source>
   <translation>Escolha o campo da camada “{layer}” com os identificadores dos bairros.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_inputs.py" />
   <source>Choose the field of “{layer}” with the time of each call.</source>
   <translation>Escolha o campo de “{layer}” com a hora de cada chamado.</translation>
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
   <location filename="../../plugin/answers/search.py" />
   <source>Choose “Mean response” under “What to improve”, or set a shorter standard.</source>
   <translation>Escolha “Tempo-resposta médio” em “O que melhorar”, ou reduza o prazo.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/locate.py" />
   <source>Chooses the bases and the units at each, once or by period, and sets the plan against today's with busy units counted. Stop it at any time to keep the best plan so far.

A covering model chooses the plan, and an integer solver proves it best on paper or bounds it. The hypercube model then scores it, since coverage on paper can mislead. A plan that loses to the current one is refined by the hypercube search.</source>
   <translation>Escolhe as bases e as viaturas de cada uma, em posição fixa ou por período, e compara o plano com o atual considerando a ocupação das viaturas. Interrompa quando quiser para ficar com o melhor plano até então.

Um modelo de cobertura escolhe o plano, e um solver de programação inteira prova que ele é o melhor em teoria ou dá um limitante. Depois o modelo hipercubo o avalia, pois a cobertura teórica pode enganar. Um plano pior que o atual é refinado pela busca pelo hipercubo.</translation>
  </message>
  <message>
   <location filename="../../core/posting/search.py" />
   <source>Choosing among the best, on fresh calls</source>
   <translation>Escolhendo entre os melhores, com novos chamados</translation>
  </message>
  <message>
   <location filename="../../core/rostering/search.py" />
   <source>Choosing shifts</source>
   <translation>Escolhendo os plantões</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/chart_view.py" />
   <source>Click a point to load that plan as a scenario.</source>
   <translation>Clique em um ponto para carregar esse plano como cenário.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/answer_table.py" />
   <source>Click to show it on the map.</source>
   <translation>Clique para ver no mapa.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/inspector.py" />
   <source>Close</source>
   <translation>Fechar</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/road_inputs.py" />
   <source>Close gaps between roads up to (m)</source>
   <translation>Corrigir falhas entre vias de até (m)</translation>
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
   <location filename="../../plugin/processing/algorithms/export.py" />
   <source>Commas, with a decimal point</source>
   <translation>Vírgulas, com ponto decimal</translation>
  </message>
  <message>
   <location filename="../../core/weekly/evaluation.py" />
   <source>Compare close plans with a longer simulation.</source>
   <translation>Compare planos parecidos com uma simulação mais longa.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/compare.py" />
   <source>Compare scenarios</source>
   <translation>Comparar cenários</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Compare them over the week.</source>
   <translation>Compare-os hora a hora, ao longo da semana.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/simulate.py" />
   <source>Compare with</source>
   <translation>Comparar com</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/move_up.py" />
   <source>Compared with today: {sentence}</source>
   <translation>Em comparação com hoje: {sentence}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/comparison.py" />
   <source>Compared with {name}</source>
   <translation>Em relação a {name}</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/nearest_dispatch.py" />
   <source>Compares today's rules for which unit goes with always sending the nearest free one. No unit moves.

It tries the nearest unit of the type that is asked first now, and the nearest of any type that may take the call.</source>
   <translation>Compara as regras de despacho atuais com enviar sempre a viatura livre mais próxima. Nenhuma viatura é remanejada.

Testa a mais próxima do tipo que hoje é acionado primeiro, e a mais próxima de qualquer tipo que possa atender o chamado.</translation>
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
   <location filename="../../core/hypercube/steady_state.py" />
   <source>Confirm close comparisons with the exact model or the simulation.</source>
   <translation>Confirme as diferenças pequenas com o modelo exato ou a simulação.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/steady_state.py" />
   <source>Confirm close comparisons with the simulation.</source>
   <translation>Confirme as diferenças pequenas com a simulação.</translation>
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
   <location filename="../../plugin/answers/sharing.py" />
   <source>Copy</source>
   <translation>Cópia</translation>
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
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>Coverage against bases</source>
   <translation>Cobertura por número de bases</translation>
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
   <location filename="../../plugin/processing/algorithms/report.py" />
   <source>Credit for the data</source>
   <translation>Crédito dos dados</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
   <source>Crews</source>
   <translation>Equipes</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/road_sheets.py" />
   <source>Crossing made a junction</source>
   <translation>Cruzamento conectado</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>Current</source>
   <translation>Atual</translation>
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
   <location filename="../../core/move_up.py" />
   <source>DMEXCLP needs a response standard. Give one to at least one call type.</source>
   <translation>O DMEXCLP precisa de um prazo de resposta. Defina um para pelo menos um tipo de chamado.</translation>
  </message>
  <message>
   <location filename="../../core/posting/search.py" />
   <source>DMEXCLP needs a response standard. Set one, or choose a priority list.</source>
   <translation>O DMEXCLP precisa de um prazo. Defina um, ou escolha uma lista de prioridades.</translation>
  </message>
  <message>
   <location filename="../../core/move_up.py" />
   <source>DMEXCLP needs posts to choose among. Name at least one site.</source>
   <translation>O DMEXCLP precisa de pontos de espera entre os quais escolher. Indique pelo menos um local.</translation>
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
   <location filename="../../core/controls.py" />
   <source>Date, if apart from the time</source>
   <translation>Data, se separada da hora</translation>
  </message>
  <message>
   <location filename="../../core/posting/lists.py" />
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
   <location filename="../../plugin/answers/roster.py" />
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
   <translation>Dias de chamados a mostrar no mapa</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/roster.py" />
   <source>Days with the same shifts</source>
   <translation>Dias com os mesmos plantões</translation>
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
   <translation>A demanda mudou entre os dois intervalos: confira as premissas.</translation>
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
   <location filename="../../ui/widgets/answer_view.py" />
   <source>Details</source>
   <translation>Detalhes</translation>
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
   <location filename="../../ui/widgets/refusal.py" />
   <source>Dismiss</source>
   <translation>Descartar</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/nearest_dispatch.py" />
   <source>Dispatch</source>
   <translation>Despacho</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/posts_panel.py" />
   <source>Dispatch card…</source>
   <translation>Cartão da central…</translation>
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
   <location filename="../../plugin/answers/covering/sheets.py" />
   <source>District</source>
   <translation>Bairro</translation>
  </message>
  <message>
   <location filename="../../core/controls.py" />
   <source>District name</source>
   <translation>Nome do bairro</translation>
  </message>
  <message>
   <location filename="../../core/controls.py" />
   <source>District name, for calls with no position</source>
   <translation>Nome do bairro, para chamados sem localização</translation>
  </message>
  <message>
   <location filename="../../ui/forms/preview_panel.py" />
   <source>District of the call</source>
   <translation>Bairro do chamado</translation>
  </message>
  <message>
   <location filename="../../core/localities.py" />
   <source>District {code}</source>
   <translation>Bairro {code}</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/districts.py" />
   <source>District {n}</source>
   <translation>Distrito {n}</translation>
  </message>
  <message>
   <location filename="../../core/controls.py" />
   <source>Districts</source>
   <translation>Bairros</translation>
  </message>
  <message>
   <location filename="../../ui/sample.py" />
   <source>Districts (synthetic)</source>
   <translation>Bairros (sintéticos)</translation>
  </message>
  <message>
   <location filename="../../plugin/report/places.py" />
   <source>Districts that have only codes are gathered and named by their nearest station.</source>
   <translation>Os bairros que só têm código foram agrupados e levam o nome da base mais próxima.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/districts.py" />
   <source>Districts that share a name were kept apart and numbered: {names}.</source>
   <translation>Bairros de mesmo nome foram mantidos separados e numerados: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/study_sheets.py" />
   <source>Districts: calls a day</source>
   <translation>Bairros: chamados por dia</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/move_up_choice.py" />
   <source>Divert units to more urgent calls</source>
   <translation>Desviar viaturas para chamados mais urgentes</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_inputs.py" />
   <source>Dividing the region</source>
   <translation>Dividindo a região</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/verdict.py" />
   <source>Does not hold</source>
   <translation>Não se confirma</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>Does not hold, but is allowed for</source>
   <translation>Não se confirma, mas é levada em conta</translation>
  </message>
  <message>
   <location filename="../../ui/pages/fleet.py" />
   <source>Double-click to edit. Times are in minutes.</source>
   <translation>Clique duas vezes para editar. Tempos em minutos.</translation>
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
   <source>Drag a unit. Click a unit or a district for details; right-click for more.</source>
   <translation>Arraste uma viatura. Clique em uma viatura ou bairro para ver detalhes; com o botão direito, mais opções.</translation>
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
   <translation>Recuo do símbolo para baixo (mm)</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/units.py" />
   <source>Drawn to the right by (mm)</source>
   <translation>Recuo do símbolo para a direita (mm)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/timeline.py" />
   <source>Drive (min)</source>
   <translation>Deslocamento (min)</translation>
  </message>
  <message>
   <location filename="../../core/controls.py" />
   <source>Drive both ways on one-way streets</source>
   <translation>Trafegar nos dois sentidos em vias de mão única</translation>
  </message>
  <message>
   <location filename="../../core/simulation/pace.py" />
   <source>Driving and the stages that you gave take {needed} min, which leaves nothing of the {minutes} min service time of “{unit}”. Shorten them, give the time on scene, or simulate one stage.</source>
   <translation>Os deslocamentos e as etapas informadas levam {needed} min, e nada sobra dos {minutes} min de atendimento de “{unit}”. Reduza esses tempos, informe o tempo na cena ou simule uma só etapa.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/activity.py" />
   <source>Driving back to its post</source>
   <translation>Voltando ao seu ponto</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/activity.py" />
   <source>Driving to a call</source>
   <translation>A caminho de um chamado</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/activity.py" />
   <source>Driving to another post</source>
   <translation>A caminho de outro ponto</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/activity.py" />
   <source>Driving to hospital</source>
   <translation>A caminho do hospital</translation>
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
   <translation>Cada chamado foi uma única etapa exponencial, como o modelo presume.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/move_up.py" />
   <source>Each goes where it adds most cover (DMEXCLP)</source>
   <translation>Cada uma vai aonde mais aumenta a cobertura (DMEXCLP)</translation>
  </message>
  <message>
   <location filename="../../core/weekly/model.py" />
   <source>Each period is solved as if it lasted for ever.</source>
   <translation>Cada período é calculado isoladamente, como se durasse para sempre.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/move_up.py" />
   <source>Each returns to its own site</source>
   <translation>Cada uma volta ao seu local</translation>
  </message>
  <message>
   <location filename="../../core/study/edits.py" />
   <source>Each unit needs a name of its own. Choose another.</source>
   <translation>Cada viatura precisa de um nome exclusivo. Escolha outro.</translation>
  </message>
  <message>
   <location filename="../../core/covering/fleets.py" />
   <source>Each unit type needs a whole number of units, from 1 to 1,000.</source>
   <translation>Cada tipo de viatura precisa de uma quantidade inteira, de 1 a 1.000.</translation>
  </message>
  <message>
   <location filename="../../core/localities.py" />
   <source>East of {station}</source>
   <translation>A leste de {station}</translation>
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
   <location filename="../../plugin/answers/roster.py" />
   <source>End</source>
   <translation>Fim</translation>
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
   <location filename="../../plugin/maps/gains.py" />
   <source>Estimate</source>
   <translation>Estimativa</translation>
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
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>Even with today's calls, moving one unit</source>
   <translation>Mesmo com a demanda atual, remanejar uma viatura</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>Even with today's calls, moving {count} units</source>
   <translation>Mesmo com a demanda atual, remanejar {count} viaturas</translation>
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
   <location filename="../../plugin/answers/data_notes.py" />
   <source>Every call is assumed to get the nearest free unit of any type.</source>
   <translation>Presume-se que todo chamado receba a viatura livre mais próxima, de qualquer tipo.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/fleet_size.py" />
   <source>Every call type must meet the target</source>
   <translation>Cada tipo de chamado deve cumprir a meta</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/scenario_bar.py" />
   <source>Every change is saved in the study at once.</source>
   <translation>Toda alteração é salva automaticamente no estudo.</translation>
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
   <location filename="../../plugin/answers/tables.py" />
   <source>Every part of the city is served worse. The greatest loss: {name}.</source>
   <translation>O atendimento piora em todas as áreas da cidade. A maior perda: {name}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>Every scenario of the study now uses these times. Earlier results are out of date.</source>
   <translation>Todos os cenários do estudo agora usam estes tempos. Os resultados anteriores estão desatualizados.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>Every type of unit is taken to cost the same, which may sway the mix.</source>
   <translation>Considera-se que todos os tipos de viatura custam o mesmo, o que pode distorcer a composição da frota.</translation>
  </message>
  <message>
   <location filename="../../core/posting/search.py" />
   <source>Every unit is pinned, so none can move up. Unpin some.</source>
   <translation>Todas as viaturas estão fixadas, e nenhuma pode se reposicionar. Libere algumas.</translation>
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
   <location filename="../../plugin/answers/posts.py" />
   <source>Exceptions</source>
   <translation>Exceções</translation>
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
   <translation>Fator do tempo de deslocamento</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest_sheets.py" />
   <source>Fewer than {count} calls</source>
   <translation>Menos de {count} chamados</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Fewest calls in a merged district</source>
   <translation>Mínimo de chamados por grupo de bairros</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Fewest units that reach everywhere</source>
   <translation>Menor frota que cobre tudo</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/import_system.py" />
   <source>Field with the districts' ids</source>
   <translation>Campo dos identificadores dos bairros</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/zone_inputs.py" />
   <source>Field with the zones' names</source>
   <translation>Campo com os nomes das zonas</translation>
  </message>
  <message>
   <location filename="../../ui/forms/preview_panel.py" />
   <source>Fields, as they were understood</source>
   <translation>Como os campos foram interpretados</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/comparison.py" />
   <source>Figure</source>
   <translation>Indicador</translation>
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
   <location filename="../../plugin/maps/tables.py" />
   <source>Figures by district and call type</source>
   <translation>Indicadores por bairro e tipo de chamado</translation>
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
   <location filename="../../plugin/maps/tables.py" />
   <source>Figures by unit and call type</source>
   <translation>Indicadores por viatura e tipo de chamado</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>Fill in “Cost of a unit” to find the cheapest fleet.</source>
   <translation>Preencha “Custo de uma viatura” para encontrar a frota mais barata.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/posts.py" />
   <source>Fill the top of its list: with 3 units free, posts 1 to 3.</source>
   <translation>Ocupe o topo da lista: com 3 viaturas livres, os pontos 1 a 3.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>Finding</source>
   <translation>Constatação</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/fleet_and_bases.py" />
   <source>Finds how many calls are reached in time with each size of fleet and each number of bases, and which of the two helps more.

Every fleet has the current mix of unit types. Further units work all hours.</source>
   <translation>Calcula quantos chamados são atendidos no prazo com cada tamanho de frota e cada número de bases, e qual dos dois ajuda mais.

Todas as frotas mantêm a proporção atual entre os tipos de viatura. As viaturas adicionais trabalham 24 horas.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/bases_front.py" />
   <source>Finds the best plan for each number of bases, and the fewest that serve no worse than today. Pick a point of the chart to load its plan.

Numbers of bases that add no coverage on paper are left out. The hypercube model scores every plan.</source>
   <translation>Encontra o melhor plano para cada número de bases, e o menor número que não piora o atendimento atual. Clique em um ponto do gráfico para carregar o plano.

Os números de bases que não aumentam a cobertura teórica ficam de fora. O modelo hipercubo avalia todos os planos.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/best_moves.py" />
   <source>Finds the best plan with one move, with two, with three, and what each further move gains.

Each plan is searched for on its own, so the best two moves need not include the best single one. The map shows the plan with the most moves.</source>
   <translation>Encontra o melhor plano com um, dois ou três remanejamentos, e o ganho de cada remanejamento a mais.

Cada plano é buscado separadamente, por isso os dois melhores remanejamentos podem não incluir o melhor remanejamento isolado. O mapa mostra o plano com mais remanejamentos.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/next_unit.py" />
   <source>Finds the best sites for one more unit of each type, while the others stay where they are.

The map shows the gain at every site, over the service as it is without the new unit. If time runs out, the gains at the less promising sites are only estimated.</source>
   <translation>Encontra os melhores locais para mais uma viatura de cada tipo, mantendo as outras onde estão.

O mapa mostra o ganho em cada local, sobre o serviço como está, sem a nova viatura. Se o tempo acabar, o ganho nos locais menos promissores é apenas estimado.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/odmatrix.py" />
   <source>Finds the driving time from every origin to every destination, and maps each destination's nearest origin. The points may be a layer, or a table with coordinates.

A trip joins the roads at the nearest usable place, and the stretch to that place takes time too. Fields with usual names, and OpenStreetMap's tags, are used unless you choose others.</source>
   <translation>Calcula o tempo de deslocamento de cada origem a cada destino e mapeia a origem mais próxima de cada destino. Os pontos podem ser uma camada ou uma tabela com coordenadas.

O trajeto entra na rede viária pelo ponto utilizável mais próximo, e o trecho até ele também leva tempo. Campos com nomes usuais e as etiquetas do OpenStreetMap são usados, a menos que você escolha outros.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/roster.py" />
   <source>Finds the shifts that serve calls best with today's unit-hours, or the fewest unit-hours that meet a target, and where the units should stand.

The hypercube model says what each unit is worth in each hour, and integer programming chooses the shifts. It needs a call log with dates and times.</source>
   <translation>Encontra os plantões que melhor atendem os chamados com as horas de viatura de hoje, ou o mínimo de horas de viatura que atinge uma meta, e onde as viaturas devem ficar.

O modelo hipercubo diz quanto vale cada viatura em cada hora, e a programação inteira escolhe os plantões. É preciso um registro de chamados com datas e horários.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/fleet_size.py" />
   <source>Finds the smallest or cheapest fleet that reaches your target share of calls in time, and where it should stand.

Units are added, taken away and exchanged between types, and each fleet is placed anew. The answer is checked in the simulator. In Brazil, the per-head rule of 2003 is shown beside it.</source>
   <translation>Encontra a menor frota, ou a mais barata, que cumpre sua meta de chamados atendidos no prazo, e onde ela deve ficar.

As viaturas são adicionadas, retiradas e trocadas de tipo, e cada frota é reposicionada. A resposta é conferida no simulador. No Brasil, o parâmetro populacional de 2003 aparece ao lado.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/maintenance.py" />
   <source>Finds the unit that can best be spared for maintenance, and whether moving others would make up for it.

The last unit of a type ranks last, because no time or coverage shows the care that only it can give.</source>
   <translation>Encontra a viatura que faz menos falta se for baixada para manutenção, e diz se remanejar as outras compensaria.

A única viatura de um tipo fica no fim da lista, pois nenhum tempo ou cobertura reflete o cuidado que só ela pode prestar.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/optimize.py" />
   <source>Finds where today's units should stand to serve calls better. Stop it at any time to keep the best plan so far.

Variable neighbourhood search tries arrangements, and the hypercube model judges each. It respects pinned units and each site's capacity and unit types.</source>
   <translation>Encontra onde as viaturas atuais devem ficar para atender melhor os chamados. Interrompa quando quiser para ficar com o melhor plano até então.

A busca em vizinhança variável (VNS) testa posicionamentos, e o modelo hipercubo avalia cada um. Ela respeita as viaturas fixadas, a capacidade de cada local e os tipos de viatura que ele aceita.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/move_up.py" />
   <source>Finds whether calls are reached sooner if free units move to cover for busy ones, and gives the list of posts that dispatchers would follow. Stop it at any time to keep the best plan so far.

The simulator tries priority lists and DMEXCLP. The gain is measured against the best fixed placement, on calls that the search never saw.</source>
   <translation>Verifica se os chamados são atendidos mais cedo quando as viaturas livres se reposicionam para cobrir as ocupadas, e dá a lista de pontos de espera que a central seguiria. Interrompa a qualquer momento para ficar com o melhor plano até então.

O simulador testa listas de prioridades e o DMEXCLP. O ganho é medido contra o melhor posicionamento fixo, com chamados que a busca nunca viu.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/observed.py" />
   <source>First model the week hour by hour, and choose the nearest unit for the place of each call.</source>
   <translation>Primeiro modele a semana hora a hora e escolha a viatura mais próxima pela localização de cada chamado.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>First unit to arrive</source>
   <translation>Primeira viatura a chegar</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/areas.py" />
   <source>First-choice areas</source>
   <translation>Áreas de abrangência</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/areas.py" />
   <source>First-choice areas, while all units are at their own sites</source>
   <translation>Áreas de abrangência, com todas as viaturas nos próprios locais</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/calibrate_travel.py" />
   <source>Fits the study's travel times, workloads and hours on duty to its call log. This changes every scenario of the study, and can be undone here.

Build study does the same by default: it fits trips by length, call type, hour and area, and set-up and service times. Run it again after you correct today's fleet. It always starts afresh.</source>
   <translation>Ajusta ao histórico de chamados os tempos de deslocamento, a ocupação e os horários de plantão do estudo. Isso altera todos os cenários e pode ser desfeito aqui.

“Criar estudo” já faz isso por padrão: ajusta os deslocamentos por distância, tipo de chamado, hora e área, além do tempo até a saída e do tempo de atendimento. Execute de novo depois de corrigir a frota atual. O ajuste sempre recomeça do zero.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>Fitted</source>
   <translation>Ajustado</translation>
  </message>
  <message>
   <location filename="../../core/trust/backtest.py" />
   <source>Fitting the earlier days</source>
   <translation>Ajustando aos primeiros dias</translation>
  </message>
  <message>
   <location filename="../../core/trust/travel_calibration.py" />
   <source>Fitting the travel times</source>
   <translation>Ajustando os tempos de deslocamento</translation>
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
   <translation>Importar frota de uma camada</translation>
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
   <location filename="../../plugin/processing/algorithms/export.py" />
   <source>Folder</source>
   <translation>Pasta</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/comparison.py" />
   <source>For a close comparison, simulate both on the same calls.</source>
   <translation>Para uma comparação mais precisa, simule os dois com os mesmos chamados.</translation>
  </message>
  <message>
   <location filename="../../core/study/move_up.py" />
   <source>For a fair comparison “{name}” is simulated in the same way: its free units drive back to their own sites, and can be sent on the way. So its figures here differ from those that it has alone.</source>
   <translation>Para uma comparação justa, “{name}” é simulado do mesmo modo: suas viaturas livres voltam aos próprios locais e podem ser acionadas no caminho. Por isso, seus indicadores aqui diferem dos que tem sozinho.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>For calls of type “{type}”, {time} pass on average before a unit even sets out.</source>
   <translation>Nos chamados do tipo “{type}”, só até a saída da viatura já se passam {time}, em média.</translation>
  </message>
  <message>
   <location filename="../../core/covering/best_location.py" />
   <source>For each crew to end the cycle where it began, the moves take {minutes} min more than the model counts.</source>
   <translation>Para que cada equipe termine o ciclo onde começou, as realocações levam {minutes} min a mais do que o modelo conta.</translation>
  </message>
  <message>
   <location filename="../../core/covering/best_location.py" />
   <source>For lack of room, these units are off duty in some periods: {names}.</source>
   <translation>Por falta de vaga, estas viaturas ficam fora de plantão em alguns períodos: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/covering/best_location.py" />
   <source>For lack of room, this unit is off duty in some periods: {names}.</source>
   <translation>Por falta de vaga, esta viatura fica fora de plantão em alguns períodos: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/evaluation.py" />
   <source>For the place of each call</source>
   <translation>Pela localização de cada chamado</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_directions.py" />
   <source>For those in “{field}” of “{layer}” ({values}), use yes, no and -1, or F, T and B.</source>
   <translation>No lugar dos valores de “{field}” em “{layer}” ({values}), use yes, no e -1, ou F, T e B.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/next_unit.py" />
   <source>For want of time, the gain at one of the less promising sites is only estimated.</source>
   <translation>Por falta de tempo, o ganho em um dos locais menos promissores é apenas estimado.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/next_unit.py" />
   <source>For want of time, the gains at {count} of the less promising sites are only estimated.</source>
   <translation>Por falta de tempo, o ganho em {count} dos locais menos promissores é apenas estimado.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/data_notes.py" />
   <source>For {names}: {fact}</source>
   <translation>Em {names}: {fact}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>For {people} people, the per-head rule gives {fleet}.</source>
   <translation>Para {people} habitantes, o parâmetro populacional indica {fleet}.</translation>
  </message>
  <message>
   <location filename="../../core/search/result.py" />
   <source>For {share} of calls, no unit may be sent. The search avoids raising that share, and counts these calls as the longest trip in the region.</source>
   <translation>Para {share} dos chamados, nenhuma viatura pode ser enviada. A busca evita aumentar essa proporção e atribui a esses chamados o deslocamento mais longo da região.</translation>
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
   <location filename="../../ui/widgets/posts_panel.py" />
   <source>Free units</source>
   <translation>Viaturas livres</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/simulate.py" />
   <source>Free units drive back, and can be sent on the way</source>
   <translation>Viaturas livres voltam à base e podem ser acionadas no caminho</translation>
  </message>
  <message>
   <location filename="../../core/week/period.py" />
   <source>Fri</source>
   <translation>Sex</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/tables.py" />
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
   <location filename="../../plugin/answers/comparison.py" />
   <source>From the best to the worst</source>
   <translation>Do melhor para o pior</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>From the call until a unit arrives: set-up, waiting and travel, on average.</source>
   <translation>Tempo médio do chamado até a chegada da viatura: regulação, mobilização, espera e deslocamento.</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>From the call until the right type of unit arrives, on average over the calls that get one.</source>
   <translation>Tempo médio do chamado até a chegada da viatura do tipo adequado, entre os chamados que a recebem.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/update.py" />
   <source>From the earlier build:</source>
   <translation>Da versão anterior do estudo:</translation>
  </message>
  <message>
   <location filename="../../ui/forms/build_form.py" />
   <source>From the log</source>
   <translation>Do histórico</translation>
  </message>
  <message>
   <location filename="../../ui/pages/data.py" />
   <source>From the stations or the log. Otherwise it is kept.</source>
   <translation>A partir das bases ou do histórico. Caso contrário, a frota é mantida.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/observed.py" />
   <source>From {first} to {last} there were {calls} calls, or {rate} a day.</source>
   <translation>De {first} a {last} houve {calls} chamados, ou {rate} por dia.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/odmatrix.py" />
   <source>From {origins} to {destinations}, a trip takes {mean} minutes on average and {longest} at most.</source>
   <translation>De {origins} a {destinations}, o deslocamento leva {mean} minutos em média e {longest} no máximo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>Further factors on road time: {factors}.</source>
   <translation>Fatores adicionais sobre o tempo nas vias: {factors}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>Further road minutes to each call</source>
   <translation>Minutos de via a mais até cada chamado</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/service.py" />
   <source>Further units make up {share} of the busy time.</source>
   <translation>As viaturas adicionais somam {share} do tempo ocupado.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/covering_inputs.py" />
   <source>Further units that stay (separated by commas)</source>
   <translation>Outras viaturas fixadas (separadas por vírgula)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/next_unit.py" />
   <source>Gain</source>
   <translation>Ganho</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/gains.py" />
   <source>Gain of a further {type}</source>
   <translation>Ganho de mais uma {type}</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/next_unit.py" />
   <source>Gain of one more unit</source>
   <translation>Ganho com mais uma viatura</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/best_moves.py" />
   <source>Gain over no move</source>
   <translation>Ganho total</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/best_moves.py" />
   <source>Gain over the row above</source>
   <translation>Ganho em relação à linha acima</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/change.py" />
   <source>Gains {points}+ points</source>
   <translation>Ganha {points} p.p. ou mais</translation>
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
   <translation>Falha corrigida</translation>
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
   <location filename="../../plugin/reading/roads.py" />
   <source>Give a speed field or speeds by road class if you know better.</source>
   <translation>Informe um campo de velocidade ou velocidades por classe de via se tiver dados melhores.</translation>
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
   <translation>Informe um nome.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/update.py" />
   <source>Give it again if the log's own span is not right.</source>
   <translation>Preencha-o de novo se o intervalo do próprio histórico não estiver correto.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/file_kinds.py" />
   <source>Give its name the right ending.</source>
   <translation>Corrija a extensão do arquivo.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/roads.py" />
   <source>Give speeds by road class if you know better.</source>
   <translation>Informe velocidades por classe de via se tiver dados melhores.</translation>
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
   <source>Give the order of the units outright for each district, in place of the choices.</source>
   <translation>Informe a ordem de acionamento das viaturas em cada bairro, em vez de usar as opções por tipo.</translation>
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
   <location filename="../../plugin/answers/simulation/answer.py" />
   <source>Give their share.</source>
   <translation>Informe a proporção levada ao hospital.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/unit_stations.py" />
   <source>Give their stations in the table of units.</source>
   <translation>Informe as bases delas na tabela de viaturas.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/system_columns.py" />
   <source>Give this unit either service_minutes or service_rate.</source>
   <translation>Informe service_minutes ou service_rate para esta viatura, só um dos dois.</translation>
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
   <translation>Atende</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/posts.py" />
   <source>Going back to its last post is not a move.</source>
   <translation>Voltar ao último ponto não conta como mudança.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_checks.py" />
   <source>Half of the roads have a speed of {speed} km/h or less.</source>
   <translation>Metade das vias tem velocidade de {speed} km/h ou menos.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>Handling (min)</source>
   <translation>Regulação (min)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>Handover (min)</source>
   <translation>Passagem do caso (min)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Hexagons</source>
   <translation>Hexágonos</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Highest workload</source>
   <translation>Maior ocupação</translation>
  </message>
  <message>
   <location filename="../../ui/sample.py" />
   <source>Highway</source>
   <translation>Rodovia</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/verdict.py" />
   <source>Holds</source>
   <translation>Confirma-se</translation>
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
   <location filename="../../plugin/answers/roster.py" />
   <source>Hours</source>
   <translation>Horas</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
   <source>Hours a shift</source>
   <translation>Horas por plantão</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
   <source>Hours a week</source>
   <translation>Horas por semana</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/duty_dialog.py" />
   <source>Hours a week: {count}</source>
   <translation>Horas por semana: {count}</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/roster.py" />
   <source>Hours at which a shift may start</source>
   <translation>Horas em que um plantão pode começar</translation>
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
   <location filename="../../plugin/report/tables.py" />
   <source>Hours on duty in “{name}”</source>
   <translation>Horários de plantão em “{name}”</translation>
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
   <location filename="../../core/controls.py" />
   <source>Hours that the log covers, if known</source>
   <translation>Horas cobertas pelo histórico, se souber</translation>
  </message>
  <message>
   <location filename="../../core/controls.py" />
   <source>Hours to add to the log's times</source>
   <translation>Horas a somar aos horários do histórico</translation>
  </message>
  <message>
   <location filename="../../plugin/report/figures.py" />
   <source>How busy the units are</source>
   <translation>Ocupação das viaturas</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/move_up.py" />
   <source>How free units are placed</source>
   <translation>Como posicionar as viaturas livres</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/bases_front.py" />
   <source>How many bases are worth having?</source>
   <translation>Quantas bases vale a pena ter?</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/model_settings.py" />
   <source>How many calls may wait. Further calls are lost to another service.</source>
   <translation>Quantos chamados podem esperar na fila. Os demais são repassados a outro serviço.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/unit_table.py" />
   <source>How many of the service minutes were travel when they were measured.</source>
   <translation>Quanto do tempo de atendimento medido era deslocamento, em minutos.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>How many units each call needs.</source>
   <translation>Quantas viaturas cada chamado exige.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/fleet_size.py" />
   <source>How many units meet a target?</source>
   <translation>Quantas viaturas para cumprir a meta?</translation>
  </message>
  <message>
   <location filename="../../ui/pages/evaluate.py" />
   <source>How many units?</source>
   <translation>Quantas viaturas?</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/model_settings.py" />
   <source>How much trips vary around their mean: 0.3 is about 30% either way.</source>
   <translation>Quanto os deslocamentos variam em torno da média: 0,3 equivale a cerca de 30% para mais ou para menos.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/covering_inputs.py" />
   <source>How often units may relocate</source>
   <translation>Frequência das realocações</translation>
  </message>
  <message>
   <location filename="../../plugin/report/places.py" />
   <source>How soon a unit arrives in “{name}”, allowing for units that are already out on a call.</source>
   <translation>Em quanto tempo a viatura chega em “{name}”, considerando as viaturas que já estão em atendimento.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/comparison.py" />
   <source>How soon calls are reached</source>
   <translation>Em quanto tempo os chamados são atendidos</translation>
  </message>
  <message>
   <location filename="../../plugin/report/figures.py" />
   <source>How soon help arrives</source>
   <translation>Em quanto tempo o socorro chega</translation>
  </message>
  <message>
   <location filename="../../plugin/report/front_page.py" />
   <source>How sure this is</source>
   <translation>Grau de certeza</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>How to divide the region</source>
   <translation>Como dividir a região</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>How well does {name} serve its callers, and would moving one unit help?</source>
   <translation>Como é o atendimento em {name}? Remanejar uma viatura ajudaria?</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>How well does {name} serve its callers, and would moving up to {count} units help?</source>
   <translation>Como é o atendimento em {name}? Remanejar até {count} viaturas ajudaria?</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>How well does {name} serve its callers?</source>
   <translation>Como é o atendimento em {name}?</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>How well would {names} serve callers, compared with {baseline}?</source>
   <translation>Como seria o atendimento em {names}, em comparação com {baseline}?</translation>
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
   <location filename="../../plugin/reading/call_stages.py" />
   <source>If such jobs are errors, enter the service time yourself.</source>
   <translation>Se forem erros de registro, informe você mesmo o tempo de atendimento.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_hours.py" />
   <source>If that is wrong, set {control}.</source>
   <translation>Se isso estiver errado, preencha {control}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/demand_sense.py" />
   <source>If the field “{field}” counts thousands, or its thousands mark was read as a decimal mark, multiply it by 1,000.</source>
   <translation>Se o campo “{field}” está em milhares, ou se o separador de milhar foi lido como decimal, multiplique-o por 1.000.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>If the log has a row for each unit sent, choose {control}.</source>
   <translation>Se o histórico tem uma linha por viatura enviada, escolha o campo em {control}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/roads.py" />
   <source>If the region has one-way streets, choose the field of “{layer}” that marks them as {control}.</source>
   <translation>Se a região tem vias de mão única, escolha em {control} o campo de “{layer}” que as indica.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>If their ids do not tell calls apart, choose another id field, or none.</source>
   <translation>Se esse número não distingue os chamados, escolha outro campo, ou nenhum.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/workbooks/choice.py" />
   <source>If they belong to it, copy their rows into one sheet.</source>
   <translation>Se fizerem parte do conjunto, copie as linhas para uma só planilha.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_checks.py" />
   <source>If those of “{layer}” are, tick {control}.</source>
   <translation>Se for o caso de “{layer}”, marque {control}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/data_notes.py" />
   <source>If your standard counts from the call, set “Set-up time” on the Fleet tab, or build with {control}.</source>
   <translation>Se o seu prazo conta a partir do chamado, preencha “Tempo até a saída” na aba Frota, ou crie o estudo com {control}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/calls.py" />
   <source>If “{field}” is not in local time, set {control}.</source>
   <translation>Se “{field}” não está no horário local, preencha {control}.</translation>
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
   <location filename="../../core/posting/search.py" />
   <source>Improving the best list</source>
   <translation>Aprimorando a melhor lista</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>In a district</source>
   <translation>Em um bairro</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/previewing.py" />
   <source>In a sample of the rows:</source>
   <translation>Em uma amostra das linhas:</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/waiting.py" />
   <source>In a shift of {hours} hours a crew is sent to another post {moves} times on average, which is {minutes} min of driving.</source>
   <translation>Em um plantão de {hours} horas, uma equipe é enviada a outro ponto de espera {moves} vezes em média, o que dá {minutes} min de deslocamento.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/evaluation.py" />
   <source>In a simulation with move-up, {share} of calls are reached in time, and a response takes {time} on average.</source>
   <translation>Em uma simulação com reposicionamento dinâmico, {share} dos chamados são atendidos no prazo, e o tempo-resposta médio é de {time}.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tiles.py" />
   <source>In detail: {title}</source>
   <translation>Em detalhe: {title}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/move_up.py" />
   <source>In every plan, today's too, units may be diverted to urgent calls.</source>
   <translation>Em todos os planos, inclusive o de hoje, as viaturas podem ser desviadas para chamados urgentes.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/districts.py" />
   <source>In its CRS, {crs}, the layer “{layer}” is not a region of a size that can be studied. Set the CRS that its coordinates are really in, or select fewer districts.</source>
   <translation>No SRC informado, {crs}, a camada “{layer}” fica grande ou pequena demais para um estudo. Defina o SRC em que as coordenadas realmente estão, ou selecione menos bairros.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
   <source>In some hours with fewer units, {figure} goes from about {before} to {after}: {hours}.</source>
   <translation>Em algumas horas com menos viaturas, {figure} passa de cerca de {before} para {after}: {hours}.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/figures.py" />
   <source>In the baseline: {value}.</source>
   <translation>Na referência: {value}.</translation>
  </message>
  <message>
   <location filename="../../core/weekly/model.py" />
   <source>In the busiest hours some units get more calls than they can finish, while others may not take them. Waits can be far longer than these.</source>
   <translation>Nos horários de maior movimento, algumas viaturas recebem mais chamados do que conseguem atender, e as outras não podem assumi-los. As esperas podem ser bem maiores do que estas.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest_sheets.py" />
   <source>In the fleet</source>
   <translation>Na frota</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/sites.py" />
   <source>In the layer “{layer}”, these have no position or lie over {km} km from the districts: {names}. Correct them, or select the others.</source>
   <translation>Na camada “{layer}”, estas feições não têm posição ou estão a mais de {km} km dos bairros: {names}. Corrija-as ou selecione as outras.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/hours.py" />
   <source>In the log</source>
   <translation>No histórico</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/observed.py" />
   <source>In the log, {share} of the {calls} calls with an arrival were reached in time.</source>
   <translation>No histórico, {share} dos {calls} chamados com chegada registrada foram atendidos no prazo.</translation>
  </message>
  <message>
   <location filename="../../core/search/per_head.py" />
   <source>In the per-head rule for “{type}”, give two numbers of people of 1 or more, the smaller first.</source>
   <translation>No parâmetro populacional de “{type}”, informe dois números de habitantes de 1 ou mais, o menor primeiro.</translation>
  </message>
  <message>
   <location filename="../../core/covering/request_to_problem.py" />
   <source>In the period “{name}” no unit is on duty for some calls, and this model needs one. Change the shifts, or choose another model.</source>
   <translation>No período “{name}” não há viatura de plantão para alguns chamados, e este modelo precisa de uma. Altere os plantões ou escolha outro modelo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/grid.py" />
   <source>In the plans found, more bases help more: {steps}.</source>
   <translation>Nos planos encontrados, mais bases ajudam mais: {steps}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/grid.py" />
   <source>In the plans found, more units help more: {steps}.</source>
   <translation>Nos planos encontrados, mais viaturas ajudam mais: {steps}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/grid.py" />
   <source>In the plans found, neither is clearly ahead: {steps}.</source>
   <translation>Nos planos encontrados, nenhuma das opções tem vantagem clara: {steps}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/figures.py" />
   <source>In the simulation, a response takes {time} on average.</source>
   <translation>Na simulação, o tempo-resposta médio é de {time}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/figures.py" />
   <source>In the simulation, {share} of calls are lost.</source>
   <translation>Na simulação, {share} dos chamados ficam sem atendimento.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/figures.py" />
   <source>In the simulation, {share} of calls are reached in time.</source>
   <translation>Na simulação, {share} dos chamados são atendidos no prazo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/figures.py" />
   <source>In the simulation, {share} of calls wait for a unit.</source>
   <translation>Na simulação, {share} dos chamados esperam por viatura.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/road_inputs.py" />
   <source>In the speeds by road class, give the class “{name}” one speed, from 0 to {most} km/h.</source>
   <translation>Nas velocidades por classe de via, dê à classe “{name}” uma única velocidade, de 0 a {most} km/h.</translation>
  </message>
  <message>
   <location filename="../../core/covering/contest.py" />
   <source>In the time left, the search did not improve these plans: {names}.</source>
   <translation>No tempo restante, a busca não melhorou estes planos: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/guards.py" />
   <source>In the worst-served district, the {measure} is {worst}, against {without} without the requirement.</source>
   <translation>No bairro mais mal atendido, o indicador ({measure}) fica em {worst}, contra {without} sem a garantia.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>In these plans the units cannot keep up with the calls, so they have figures on paper only: {names}.</source>
   <translation>Nestes planos as viaturas não dão conta dos chamados, por isso só há indicadores teóricos: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>In this project it is the layout “{name}”.</source>
   <translation>Neste projeto, ele é o layout “{name}”.</translation>
  </message>
  <message>
   <location filename="../../core/rostering/search.py" />
   <source>In this study every hour is like every other, so there is no better time for a crew to work. Build it from a call log with dates and times, long enough to show its peaks.</source>
   <translation>Neste estudo todas as horas são iguais, então não há horário melhor para uma equipe trabalhar. Construa-o a partir de um registro de chamados com datas e horários, longo o bastante para mostrar os picos.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>In time</source>
   <translation>No prazo</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>In time if within (min)</source>
   <translation>Prazo (min)</translation>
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
   <translation>No prazo: modelo × histórico</translation>
  </message>
  <message>
   <location filename="../../core/parsing/dates.py" />
   <source>In “{field}” a spreadsheet seems to have exchanged day and month in some dates, such as “{example}”. Use the file as it was first exported.</source>
   <translation>Em “{field}”, uma planilha parece ter trocado dia e mês em algumas datas, como “{example}”. Use o arquivo como foi exportado originalmente.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/point_tables.py" />
   <source>In “{layer}”, several columns may hold the places: {fields}. Name the right ones longitude and latitude.</source>
   <translation>Em “{layer}”, várias colunas podem conter as posições: {fields}. Dê às colunas certas os nomes longitude e latitude.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>In “{name}”, the mean response is {value}.</source>
   <translation>Em “{name}”, o tempo-resposta médio é de {value}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>In “{name}”, {value} of calls are reached in time.</source>
   <translation>Em “{name}”, {value} dos chamados são atendidos no prazo.</translation>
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
   <location filename="../../plugin/processing/algorithms/simulate.py" />
   <source>It cannot follow units that are sent on their way.</source>
   <translation>Ele não acompanha viaturas acionadas no caminho.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/ranges.py" />
   <source>It does not allow for a change in the number or places of calls, or for crews who work differently afterwards.</source>
   <translation>Ela não considera mudanças no número ou na localização dos chamados, nem na forma de trabalhar das equipes.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/observed.py" />
   <source>It has {calls} calls, or {rate} a day.</source>
   <translation>São {calls} chamados, ou {rate} por dia.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>It is “{value}”, in “{field}”.</source>
   <translation>O valor é “{value}”, em “{field}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/ranges.py" />
   <source>It may be no change at all: the likely range is from {low} fewer to {high} more calls in every 100 reached in time.</source>
   <translation>Pode não haver mudança alguma: a cada 100 chamados, a faixa provável vai de {low} a menos até {high} a mais atendidos no prazo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/ranges.py" />
   <source>It may be no change at all: the likely range of the {measure} is from {low} {unit} shorter to {high} {unit} longer.</source>
   <translation>Pode não haver mudança alguma: a faixa provável do {measure} vai de {low} {unit} a menos até {high} {unit} a mais.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/front_page.py" />
   <source>It may be quite different if units do not wait today where they are assumed to.</source>
   <translation>O resultado pode ser bem diferente se hoje as viaturas não aguardam nos locais presumidos.</translation>
  </message>
  <message>
   <location filename="../../ui/map/tool.py" />
   <source>It moved only for the hours that it spent at {site}.</source>
   <translation>Ela foi remanejada só nas horas em que ficava em {site}.</translation>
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
   <location filename="../../core/covering/infeasible.py" />
   <source>It takes at least {count} of them.</source>
   <translation>São necessárias pelo menos {count}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/field_choices.py" />
   <source>It was used as {control} instead.</source>
   <translation>Ele foi usado como {control} no lugar do escolhido.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/additions_list.py" />
   <source>It will also hold:</source>
   <translation>O relatório também terá:</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>It would take a longer or fuller log to test {count} more assumption.</source>
   <translation>Seria preciso um histórico mais longo ou mais completo para testar mais {count} premissa.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>It would take a longer or fuller log to test {count} more assumptions.</source>
   <translation>Seria preciso um histórico mais longo ou mais completo para testar mais {count} premissas.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/report.py" />
   <source>Iterations, instead of a time limit (repeats exactly)</source>
   <translation>Iterações, em vez do limite de tempo (resultado reproduzível)</translation>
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
   <translation>As coordenadas, como {x} {y}, foram lidas como {crs}. Confira o SRC dos chamados e dos bairros, e se ambos são da mesma região.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/unit_stations.py" />
   <source>Its field with the station</source>
   <translation>Campo da base, nessa camada</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/unit_stations.py" />
   <source>Its field with the unit, or several</source>
   <translation>Campo das viaturas, nessa camada</translation>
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
   <translation>As proporções atendidas no prazo diferem das do estudo em no máximo {gap} p.p.</translation>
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
   <location filename="../../core/rostering/search.py" />
   <source>Judging the roster over the week</source>
   <translation>Avaliando a escala ao longo da semana</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>Just outside, given to the nearest district</source>
   <translation>Perto do limite, atribuído ao bairro mais próximo</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Keep calls this far outside the districts (m)</source>
   <translation>Tolerância para chamados fora dos bairros (m)</translation>
  </message>
  <message>
   <location filename="../../ui/forms/value_ticks.py" />
   <source>Keep rows by</source>
   <translation>Filtrar pelo campo</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/study_inputs.py" />
   <source>Keep the result in the study, as a scenario named</source>
   <translation>Guardar o resultado como cenário, com o nome</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/plan_notice.py" />
   <source>Keep these places</source>
   <translation>Manter estes locais</translation>
  </message>
  <message>
   <location filename="../../core/rostering/terms.py" />
   <source>Keeping {units} on duty takes {needed} unit-hours a week, but there are only {hours}. Lower the least number on duty, or allow more unit-hours.</source>
   <translation>Manter {units} de plantão exige {needed} horas de viatura por semana, mas há apenas {hours}. Reduza o mínimo de plantão ou permita mais horas de viatura.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/answer_view.py" />
   <source>Keeps the plan in the study, beside the other scenarios.</source>
   <translation>Guarda o plano no estudo, ao lado dos outros cenários.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/station_names.py" />
   <source>Kept clear by the label (mm)</source>
   <translation>Afastamento do rótulo (mm)</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/road_sheets.py" />
   <source>Kind</source>
   <translation>Tipo</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/areas.py" />
   <source>Label</source>
   <translation>Rótulo</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/units.py" />
   <source>Label of the unit</source>
   <translation>Rótulo da viatura</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>Largest fleet tried</source>
   <translation>Maior frota testada</translation>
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
   <location filename="../../core/controls.py" />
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
   <location filename="../../ui/widgets/posts_panel.py" />
   <source>Least needed (orange): {post}</source>
   <translation>Menos necessário (laranja): {post}</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/roster.py" />
   <source>Least on duty</source>
   <translation>Mínimo de plantão</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/roster.py" />
   <source>Least on duty, of each type (empty: one)</source>
   <translation>Mínimo de plantão, de cada tipo (vazio: uma)</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/additions_list.py" />
   <source>Leave it out</source>
   <translation>Tirar do relatório</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/covering_inputs.py" />
   <source>Leave no unit out (FLEET-ICt, LR-MEXCLP-ICt)</source>
   <translation>Não deixar nenhuma viatura de fora (FLEET-ICt, LR-MEXCLP-ICt)</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>Left out</source>
   <translation>Desconsiderada</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/export.py" />
   <source>Left out, since they show single calls: {names}.</source>
   <translation>Ficaram de fora, por mostrarem chamados individuais: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/changes.py" />
   <source>Left with no unit for part of the week: {sites}.</source>
   <translation>Sem viatura em parte da semana: {sites}.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/changes.py" />
   <source>Left with no unit: {sites}.</source>
   <translation>Sem nenhuma viatura: {sites}.</translation>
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
   <location filename="../../plugin/processing/algorithms/move_up.py" />
   <source>Length of a shift (hours)</source>
   <translation>Duração do plantão (horas)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/posts.py" />
   <source>Limits</source>
   <translation>Limites</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/roster.py" />
   <source>Limits by unit type, in place of those above</source>
   <translation>Limites por tipo de viatura, em vez dos acima</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/text_table.py" />
   <source>Line {line} of “{name}” opens a quotation mark and does not close it, which hides the rows below. Remove the mark.</source>
   <translation>A linha {line} de “{name}” abre aspas e não as fecha, o que esconde as linhas abaixo. Remova as aspas.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/posts.py" />
   <source>List</source>
   <translation>Lista</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>Lists by district…</source>
   <translation>Listas por bairro…</translation>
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
   <location filename="../../plugin/answers/observed.py" />
   <source>Log</source>
   <translation>Histórico</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/figures.py" />
   <source>Log, today: {value}</source>
   <translation>Hist. atual: {value}</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/observed.py" />
   <source>Log: reached in time</source>
   <translation>Histórico: atendidos no prazo</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/observed.py" />
   <source>Log: reached within {time}</source>
   <translation>Histórico: atendidos em até {time}</translation>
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
   <location filename="../../plugin/processing/algorithms/move_up.py" />
   <source>Longest move in minutes (empty: any length)</source>
   <translation>Mudança de ponto mais longa, em minutos (vazio: sem limite)</translation>
  </message>
  <message>
   <location filename="../../ui/forms/preview_panel.py" />
   <source>Longitude or X</source>
   <translation>Longitude ou X</translation>
  </message>
  <message>
   <location filename="../../core/controls.py" />
   <source>Longitude or X, in a table</source>
   <translation>Longitude ou X, em tabela</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/inspector.py" />
   <source>Look closer at a unit or a district…</source>
   <translation>Ver detalhes de uma viatura ou bairro…</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>Look for districts that are far off on the map, and for stray stamps.</source>
   <translation>Procure no mapa bairros com grande erro, e horários discrepantes no histórico.</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/demand.py" />
   <source>Look for events or for days that are partly missing. Try a busy day with a demand factor of {factor}, or replay the log in the simulation.</source>
   <translation>Procure eventos ou dias com dados incompletos. Teste um dia movimentado com um fator de demanda de {factor}, ou reproduza o histórico na simulação.</translation>
  </message>
  <message>
   <location filename="../../core/search/vns.py" />
   <source>Looking for a plan that keeps to the limits…</source>
   <translation>Procurando um plano que respeite os limites…</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/suggestion_card.py" />
   <source>Looking for the best move</source>
   <translation>Procurando o melhor remanejamento</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/change.py" />
   <source>Loses {points}+ points</source>
   <translation>Perde {points} p.p. ou mais</translation>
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
   <translation>Não atendido</translation>
  </message>
  <message>
   <location filename="../../plugin/report/settings.py" />
   <source>Made with {product} {version} in QGIS {qgis}. The study's file records every setting that it was built with.</source>
   <translation>Gerado com o {product} {version} no QGIS {qgis}. O arquivo do estudo registra todas as configurações com que ele foi criado.</translation>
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

Give a system file (JSON), or CSV files, or one workbook with these sheets. rates: a row for each district, a column of calls an hour for each call type. travel: minutes from each row to each column. units: id, site, type, service_minutes. call_types (optional): id, tiers, priority, standard_minutes.

To get maps, add polygons that have the districts' ids in a field.</source>
   <translation>Cria um estudo a partir de taxas de chamados e tempos de deslocamento que você já tem, sem vias.

Informe um arquivo de sistema (JSON), arquivos CSV ou uma pasta de trabalho com estas planilhas. rates: uma linha por bairro e uma coluna de chamados por hora para cada tipo de chamado. travel: minutos de cada linha a cada coluna. units: id, site, type, service_minutes. call_types (opcional): id, tiers, priority, standard_minutes.

Para ter mapas, adicione polígonos com os identificadores dos bairros em um campo.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/approximate/model.py" />
   <source>Many calls wait, and not all for the same units. The model then tends to make waits and travel too long.</source>
   <translation>Muitos chamados esperam, e nem todos pelas mesmas viaturas. Nesse caso, o modelo tende a superestimar esperas e deslocamentos.</translation>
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
   <translation>Ajustar ao histórico: velocidades, demanda e, se não for informada, a frota</translation>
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
   <source>Matched to the log, the model has {ours} of calls reached in time and a mean response of {modelled}; the log has {theirs} and {logged}.</source>
   <translation>Ajustado ao histórico, o modelo indica {ours} dos chamados atendidos no prazo e tempo-resposta médio de {modelled}; o histórico registra {theirs} e {logged}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>Matched to the log: a mean response of {modelled} in the model, {logged} in the log.</source>
   <translation>Ajustado ao histórico: tempo-resposta médio de {modelled} no modelo e de {logged} no histórico.</translation>
  </message>
  <message>
   <location filename="../../core/trust/matching/match.py" />
   <source>Matching the log</source>
   <translation>Ajustando ao histórico</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>Matching undone</source>
   <translation>Ajuste desfeito</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/unit_table.py" />
   <source>Mean minutes that a call keeps the unit busy, travel included.</source>
   <translation>Tempo médio, em minutos, que um chamado ocupa a viatura, incluído o deslocamento.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/unit_table.py" />
   <source>Mean minutes that a patient who comes to the base takes.</source>
   <translation>Tempo médio, em minutos, para atender um paciente que vem à base.</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Mean response</source>
   <translation>Tempo-resposta médio</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>Mean response by district (min)</source>
   <translation>Tempo-resposta médio por bairro (min)</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/atoms.py" />
   <source>Mean response time</source>
   <translation>Tempo-resposta médio</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/zones.py" />
   <source>Mean response time, by zone</source>
   <translation>Tempo-resposta médio, por zona</translation>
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
   <translation>Deslocamento médio</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Mean wait</source>
   <translation>Espera média</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>Mean workload</source>
   <translation>Ocupação média</translation>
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
   <translation>Indicador</translation>
  </message>
  <message>
   <location filename="../../core/posting/search.py" />
   <source>Measuring the gain, on fresh calls</source>
   <translation>Medindo o ganho, com novos chamados</translation>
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
   <translation>Bairros agrupados</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tables.py" />
   <source>Method</source>
   <translation>Método</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>Method and assumptions</source>
   <translation>Método e premissas</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/evaluation.py" />
   <source>Method: {method}.</source>
   <translation>Método: {method}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/search.py" />
   <source>Minutes</source>
   <translation>Minutos</translation>
  </message>
  <message>
   <location filename="../../core/controls.py" />
   <source>Minutes from dispatch until free (empty: from the log)</source>
   <translation>Minutos do despacho à liberação (vazio: do histórico)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/comparison.py" />
   <source>Minutes from the call</source>
   <translation>Minutos desde o chamado</translation>
  </message>
  <message>
   <location filename="../../core/controls.py" />
   <source>Minutes of call handling and turn-out (empty: from the log)</source>
   <translation>Minutos de regulação e mobilização (vazio: do histórico)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/simulation_inputs.py" />
   <source>Minutes of handover at hospital (empty: the log)</source>
   <translation>Minutos de passagem do caso no hospital (vazio: histórico)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/simulation_inputs.py" />
   <source>Minutes of restocking (empty: the log)</source>
   <translation>Minutos de reposição (vazio: histórico)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/simulation_inputs.py" />
   <source>Minutes of the set-up that are turn-out (empty: the log)</source>
   <translation>Minutos de mobilização, dentro do tempo até a saída (vazio: histórico)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/simulation_inputs.py" />
   <source>Minutes on scene (empty: from the service time)</source>
   <translation>Minutos na cena (vazio: do tempo de atendimento)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>Missed least</source>
   <translation>Fazem menos falta</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>Missed least, of those tried</source>
   <translation>Fazem menos falta, entre as testadas</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>Missed most</source>
   <translation>Fazem mais falta</translation>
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
   <location filename="../../core/search/result.py" />
   <source>Mix it with the calls reached in time, or the response.</source>
   <translation>Combine-o com os chamados atendidos no prazo ou com o tempo-resposta.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/observed.py" />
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
   <translation>O modelo subestima a ocupação mais ou menos nessa medida. Aumente as viaturas exigidas por esses tipos de chamado, ou teste um fator de demanda de {factor}.</translation>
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
   <translation>Aumento dos chamados (%)</translation>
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
   <location filename="../../plugin/answers/report.py" />
   <source>More units are needed.</source>
   <translation>São necessárias mais viaturas.</translation>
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
   <translation>Máxima cobertura confiável, ocupação local</translation>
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
   <location filename="../../plugin/processing/algorithms/move_up.py" />
   <source>Most moves of a unit in a shift (empty: any number)</source>
   <translation>Máximo de mudanças de ponto de uma viatura por plantão (vazio: sem limite)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/report.py" />
   <source>Most moves to recommend for a single scenario</source>
   <translation>Máximo de remanejamentos a recomendar para um só cenário</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>Most new stations</source>
   <translation>Máximo de novas bases</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/bases_front.py" />
   <source>Most numbers of bases to try</source>
   <translation>Máximo de alternativas a testar</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>Most that can be reached in time</source>
   <translation>Máximo possível no prazo</translation>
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
   <location filename="../../plugin/processing/algorithms/best_moves.py" />
   <source>Most units to move</source>
   <translation>Máximo de viaturas a remanejar</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>Most units to move (empty: any number)</source>
   <translation>Máximo de viaturas a remanejar (vazio: sem limite)</translation>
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
   <location filename="../../plugin/processing/algorithms/roster.py" />
   <source>Most vehicles</source>
   <translation>Máximo de viaturas</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/roster.py" />
   <source>Most vehicles to add, of each type (empty: only if needed)</source>
   <translation>Máximo de viaturas a acrescentar, de cada tipo (vazio: só se preciso)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/posts.py" />
   <source>Move no other unit, even if a post is left empty.</source>
   <translation>Não mova outra viatura, mesmo que um ponto fique vazio.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>Move one unit.</source>
   <translation>Remanejar uma viatura.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>Move to take at each step</source>
   <translation>Remanejamento escolhido a cada passo</translation>
  </message>
  <message>
   <location filename="../../ui/pages/evaluate.py" />
   <source>Move units</source>
   <translation>Mover viaturas</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>Move {count} units.</source>
   <translation>Remanejar {count} viaturas.</translation>
  </message>
  <message>
   <location filename="../../ui/map/tool.py" />
   <source>Move {unit}</source>
   <translation>Mover {unit}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/comparison.py" />
   <source>Move, add or withdraw a unit in one of them, and compare them again.</source>
   <translation>Remaneje, adicione ou retire uma viatura em um deles e compare de novo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/move_up.py" />
   <source>Move-up</source>
   <translation>Reposicionamento dinâmico</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/move_up.py" />
   <source>Move-up is not advised here: it would bring {figure} from {before} to {after}, but leave some calls worse served than today.</source>
   <translation>O reposicionamento dinâmico não é recomendado aqui: levaria {figure} de {before} para {after}, mas deixaria alguns chamados mais mal atendidos do que hoje.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/move_up.py" />
   <source>Move-up is not advised here: it would bring {figure} from {before} to {after}, but miss a requirement that the fixed placement meets.</source>
   <translation>O reposicionamento dinâmico não é recomendado aqui: levaria {figure} de {before} para {after}, mas descumpriria uma exigência que o posicionamento fixo cumpre.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/move_up.py" />
   <source>Move-up is not worth it here: {figure} is {before} with the best fixed placement and {after} if free units move, a difference that may be chance.</source>
   <translation>O reposicionamento dinâmico não compensa aqui: {figure} é de {before} com o melhor posicionamento fixo e de {after} se as viaturas livres se reposicionarem, diferença que pode ser obra do acaso.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/move_up.py" />
   <source>Move-up is not worth it here: {figure} is {before} with the best fixed placement, and {after} with the best way found to move free units.</source>
   <translation>O reposicionamento dinâmico não compensa aqui: {figure} é de {before} com o melhor posicionamento fixo, e de {after} com a melhor forma encontrada de reposicionar as viaturas livres.</translation>
  </message>
  <message>
   <location filename="../../core/move_up.py" />
   <source>Move-up needs travel times, and this service has none. Add them first.</source>
   <translation>O reposicionamento dinâmico precisa de tempos de deslocamento, e este serviço não os tem. Adicione-os primeiro.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/tables.py" />
   <source>Moved</source>
   <translation>Remanejadas</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/best_moves.py" />
   <source>Moves</source>
   <translation>Remanejamentos</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/move_up.py" />
   <source>Moves a shift</source>
   <translation>Mudanças de ponto por plantão</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/tables.py" />
   <source>Moves as each period begins</source>
   <translation>Realocações no início de cada período</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/tables.py" />
   <source>Moves as each period begins: the first {shown} of {count}</source>
   <translation>Realocações no início de cada período: {shown} de {count}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/timeline.py" />
   <source>Moves for the crews</source>
   <translation>Realocações das equipes</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/move_up.py" />
   <source>Moves of a unit in a shift</source>
   <translation>Mudanças de ponto de uma viatura por plantão</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/suggestion.py" />
   <source>Moving a unit from {old} to {new}</source>
   <translation>Remanejar uma viatura de {old} para {new}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/move_up.py" />
   <source>Moving free units to cover for busy ones {effect}, compared with the best fixed placement.</source>
   <translation>Reposicionar as viaturas livres para cobrir as ocupadas {effect}, em comparação com o melhor posicionamento fixo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>Moving one of the others</source>
   <translation>Remanejar uma das outras</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/effects.py" />
   <source>Moving one unit</source>
   <translation>Remanejar uma viatura</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>Moving one unit then</source>
   <translation>Nesse caso, remanejar uma viatura</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>Moving {count} of the others</source>
   <translation>Remanejar {count} das outras</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/effects.py" />
   <source>Moving {count} units</source>
   <translation>Remanejar {count} viaturas</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>Moving {count} units then</source>
   <translation>Nesse caso, remanejar {count} viaturas</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/suggestion.py" />
   <source>Moving {unit} from {old} to {new}</source>
   <translation>Remanejar {unit} de {old} para {new}</translation>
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
   <location filename="../../plugin/processing/algorithms/report.py" />
   <source>Name places by these polygons, such as neighbourhoods</source>
   <translation>Polígonos que dão nome às áreas, como os bairros oficiais</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/zones_panel.py" />
   <source>Names</source>
   <translation>Nomes</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/nearest_dispatch.py" />
   <source>Nearest</source>
   <translation>Mais próxima</translation>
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
   <location filename="../../plugin/answers/nearest_dispatch.py" />
   <source>Nearest, any type</source>
   <translation>Qualquer tipo</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/nearest_dispatch.py" />
   <source>Nearest-unit dispatch</source>
   <translation>Despacho da viatura mais próxima</translation>
  </message>
  <message>
   <location filename="../../plugin/report/front_page.py" />
   <source>Nearly all calls are in time already, so the mean response decides.</source>
   <translation>Quase todos os chamados já são atendidos no prazo, por isso o critério é o tempo-resposta médio.</translation>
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
   <location filename="../../plugin/answers/roster.py" />
   <source>New shifts with the same {hours} unit-hours a week</source>
   <translation>Uma nova escala com as mesmas {hours} horas de viatura por semana</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
   <source>New shifts with {hours} unit-hours a week (today {today})</source>
   <translation>Uma nova escala com {hours} horas de viatura por semana (hoje {today})</translation>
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
   <location filename="../../ui/fleet/unit_counts.py" />
   <source>New units work all hours, at the stations where they shorten trips most. The units that help least are the first to go. The others stay where they are.</source>
   <translation>As novas viaturas trabalham 24 horas, nas bases em que mais encurtam os deslocamentos. As que menos ajudam são as primeiras a sair. As demais ficam onde estão.</translation>
  </message>
  <message>
   <location filename="../../core/planning/fleet.py" />
   <source>New {type} {n}</source>
   <translation>Nova {type} {n}</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/posts_panel.py" />
   <source>Next to fill (white): {post}</source>
   <translation>Próximo a ocupar (branco): {post}</translation>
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
   <location filename="../../core/posting/lists.py" />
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
   <translation>Em 90% dos chamados atendidos, a viatura chega dentro deste tempo (percentil 90).</translation>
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
   <location filename="../../core/rostering/terms.py" />
   <source>No allowed shift covers these hours: {hours}. Allow more start hours, longer shifts or more days.</source>
   <translation>Nenhum plantão permitido cobre estas horas: {hours}. Permita mais horários de início, plantões mais longos ou mais dias.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>No allowed site is near enough to reach all calls in time in these parts of the city: {names}.</source>
   <translation>Nenhum local permitido fica perto o bastante para atender no prazo todos os chamados destas áreas da cidade: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/covering/infeasible.py" />
   <source>No allowed site is near enough to reach all calls in time in this district: {names}.</source>
   <translation>Nenhum local permitido fica perto o bastante para atender no prazo todos os chamados deste bairro: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/covering/infeasible.py" />
   <source>No allowed site is near enough to reach all calls in time in {count} districts: {names}.</source>
   <translation>Nenhum local permitido fica perto o bastante para atender no prazo todos os chamados de {count} bairros: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/covering/best_location.py" />
   <source>No allowed site reaches parts of these districts in time, so the plan need not: {names}. Those parts have {share} of the calls.</source>
   <translation>Nenhum local permitido chega no prazo a partes destes bairros, por isso o plano não precisa cobri-las: {names}. Essas partes têm {share} dos chamados.</translation>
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
   <translation>Nenhum chamado de “{layer}” está nos bairros. {remedy}</translation>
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
   <source>No call type falls back on another type of unit, so there is no “right type” to require. Leave that empty.</source>
   <translation>Nenhum tipo de chamado recorre a outro tipo de viatura, então não há “tipo adequado” a garantir. Deixe o campo vazio.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/change.py" />
   <source>No change beyond chance</source>
   <translation>Sem mudança além do acaso</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>No change is recommended, since no moves could be sought. {problem}</source>
   <translation>Não se recomenda nenhuma mudança, pois não foi possível buscar remanejamentos. {problem}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>No change is recommended: none was looked for.</source>
   <translation>Não se recomenda nenhuma mudança: não foi feita busca.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>No change is recommended: the search found no clear improvement.</source>
   <translation>Não se recomenda nenhuma mudança: a busca não encontrou melhora clara.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>No change is recommended: with move-up, other sites are not looked for.</source>
   <translation>Nenhuma mudança é recomendada: com reposicionamento dinâmico, não se procuram outros locais.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>No change is recommended: without travel times, moves cannot be judged.</source>
   <translation>Não se recomenda nenhuma mudança: sem tempos de deslocamento, não é possível avaliar remanejamentos.</translation>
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
   <translation>Nenhum bairro tem um nome como “{name}”. Confira os campos de nome das duas camadas.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/population.py" />
   <source>No field of the districts seems to hold all their people, only parts: {fields}.</source>
   <translation>Nenhum campo dos bairros parece conter toda a população, só partes dela: {fields}.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/zones.py" />
   <source>No figure</source>
   <translation>Sem dados</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/move_up.py" />
   <source>No fixed placement was found that is better than today's.</source>
   <translation>Não foi encontrado posicionamento fixo melhor que o de hoje.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>No fleet can reach {goal} from these sites: even with a unit always free at each, only {calls} would be reached in time.</source>
   <translation>Nenhuma frota consegue atender {goal} a partir destes locais: mesmo com uma viatura sempre livre em cada um, só {calls} seriam atendidos no prazo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>No fleet was found that meets all that was asked: {fleet} can reach {goal}, but that fleet misses a requirement, is worse than today in some way, or falls short when simulated.</source>
   <translation>Não foi encontrada frota que cumpra tudo o que foi pedido: com {fleet} é possível atender {goal}, mas essa frota descumpre uma garantia, é pior que a atual em algum aspecto ou fica abaixo da meta na simulação.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>No fleet was found that reaches {goal}: the largest tried, {fleet}, reaches {share}, and none at these sites can pass {ceiling}.</source>
   <translation>Não foi encontrada frota que atenda {goal}: a maior testada, com {fleet}, atende {share}, e nenhuma passa de {ceiling} a partir destes locais.</translation>
  </message>
  <message>
   <location filename="../../core/week/period.py" />
   <source>No hours</source>
   <translation>Sem plantão</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/tables.py" />
   <source>No large part of the city is served worse, but one district is, with {share} of the calls.</source>
   <translation>O atendimento não piora em nenhuma grande área da cidade, mas piora em um bairro, com {share} dos chamados.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/tables.py" />
   <source>No large part of the city is served worse, but {count} districts are, with {share} of the calls.</source>
   <translation>O atendimento não piora em nenhuma grande área da cidade, mas piora em {count} bairros, com {share} dos chamados.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/model_settings.py" />
   <source>No limit</source>
   <translation>Sem limite</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/card_output.py" />
   <source>No list of posts is proposed, so there is no card.</source>
   <translation>Nenhuma lista de pontos é proposta, por isso não há cartão.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/best_moves.py" />
   <source>No move</source>
   <translation>Sem remanejamento</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/posts.py" />
   <source>No move of over {minutes} min.</source>
   <translation>Nenhuma mudança de mais de {minutes} min.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>No move of the other units was found that makes up for it.</source>
   <translation>Não foi encontrado remanejamento das outras viaturas que compense a falta dela.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/search.py" />
   <source>No move was found that improves {figure}, which stays at {value}.</source>
   <translation>Não foi encontrado remanejamento que melhore {figure}, que permanece em {value}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/tables.py" />
   <source>No part of the city is served noticeably worse.</source>
   <translation>O atendimento não piora de forma perceptível em nenhuma área da cidade.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/grid.py" />
   <source>No plan found serves as well as today's, even with as many units and bases, so these figures understate what each fleet can do. “How many units meet a target?” gives a better answer.</source>
   <translation>Nenhum plano encontrado atende tão bem quanto o atual, mesmo com igual número de viaturas e bases; estes indicadores, portanto, subestimam o que cada frota pode fazer. A pergunta “Quantas viaturas para cumprir a meta?” dá uma resposta melhor.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>No plan found with fewer than today's {bases} serves as well.</source>
   <translation>Nenhum plano encontrado com menos bases do que hoje ({bases}) atende tão bem.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>No plan meets these demands.</source>
   <translation>Nenhum plano cumpre essas exigências.</translation>
  </message>
  <message>
   <location filename="../../core/covering/infeasible.py" />
   <source>No plan was found in which the allowed sites have room for the fleet. Offer more sites, raise their capacity, or allow more time.</source>
   <translation>Não foi encontrado plano em que a frota caiba nos locais permitidos. Ofereça mais locais, aumente a capacidade deles ou dê mais tempo.</translation>
  </message>
  <message>
   <location filename="../../core/covering/infeasible.py" />
   <source>No plan was found in which this fleet reaches every district in time.</source>
   <translation>Não foi encontrado plano em que esta frota chegue no prazo a todos os bairros.</translation>
  </message>
  <message>
   <location filename="../../core/search/optimization.py" />
   <source>No plan was found that keeps every workload within the cap of {cap}. In the closest, {unit} is busy {most} of the time, and units of its type {mean} on average. Raise the cap, add a unit, loosen the other limits, or allow more time.</source>
   <translation>Não foi encontrado plano que mantenha a ocupação de todas as viaturas dentro do teto de {cap}. No que chega mais perto, {unit} fica ocupada {most} do tempo, e as viaturas do seu tipo, {mean} em média. Aumente o teto, adicione uma viatura, flexibilize os outros limites ou dê mais tempo à busca.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/guards.py" />
   <source>No plan was found that meets every requirement.</source>
   <translation>Não foi encontrado plano que cumpra todas as garantias.</translation>
  </message>
  <message>
   <location filename="../../core/covering/best_location.py" />
   <source>No plan was found that reaches every part of every district in time. This one only keeps the mean trip to each district within the standard.</source>
   <translation>Não foi encontrado plano que chegue no prazo a todas as partes de todos os bairros. Este apenas mantém dentro do prazo o deslocamento médio até cada bairro.</translation>
  </message>
  <message>
   <location filename="../../core/covering/infeasible.py" />
   <source>No plan was found with at most {count} bases. Allow {least}.</source>
   <translation>Não foi encontrado plano com no máximo {count} bases. Permita {least}.</translation>
  </message>
  <message>
   <location filename="../../core/covering/infeasible.py" />
   <source>No plan was found with only {count} base. Allow {least}.</source>
   <translation>Não foi encontrado plano com apenas {count} base. Permita {least}.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/front_page.py" />
   <source>No range can be given, since the service was given only as figures.</source>
   <translation>Não é possível indicar uma faixa provável, pois o serviço foi informado apenas em números.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>No readable coordinates</source>
   <translation>Sem coordenadas legíveis</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>No recommendation is made.</source>
   <translation>Não há recomendação.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>No road class or period differs clearly from the rest.</source>
   <translation>Nenhuma classe de via ou período difere claramente dos demais.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/roads.py" />
   <source>No road is marked one-way, so all are driven both ways.</source>
   <translation>Nenhuma via está marcada como de mão única, por isso todas são percorridas nos dois sentidos.</translation>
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
   <location filename="../../plugin/processing/road_inputs.py" />
   <source>No roads were given, so trips are worked out from straight lines. Rivers and one-way streets are not seen.</source>
   <translation>Não foram informadas vias, por isso os deslocamentos são estimados em linha reta. Rios e vias de mão única não são considerados.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
   <source>No roster of these shifts was found that does better than today's hours, with which {figure} is {value}.</source>
   <translation>Não foi encontrada escala com estes plantões melhor que os horários de hoje, com os quais {figure} é de {value}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
   <source>No roster of these shifts was found that meets the target of {target} with fewer unit-hours than today's, with which {figure} is {value}.</source>
   <translation>Não foi encontrada escala com estes plantões que atinja a meta de {target} com menos horas de viatura que as de hoje, com as quais {figure} é de {value}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
   <source>No roster of these shifts was found that meets the target of {target}, or comes nearer without making something worse. Today {figure} is {value}.</source>
   <translation>Não foi encontrada escala com estes plantões que atinja a meta de {target}, ou se aproxime dela sem piorar algo. Hoje {figure} é de {value}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
   <source>No roster was found that meets the target of {target}.</source>
   <translation>Não foi encontrada escala que atinja a meta de {target}.</translation>
  </message>
  <message>
   <location filename="../../core/rostering/search.py" />
   <source>No roster within these unit-hours and vehicles keeps up with the calls. Allow more of them, or give a target.</source>
   <translation>Nenhuma escala com estas horas e viaturas dá conta dos chamados. Permita mais delas ou informe uma meta.</translation>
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
   <location filename="../../plugin/answers/suggestion.py" />
   <source>No single move was found that does better than this.</source>
   <translation>Não foi encontrado remanejamento de uma só viatura que melhore este resultado.</translation>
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
   <location filename="../../plugin/answers/roster.py" />
   <source>No time of the day or night is served noticeably worse for having fewer units.</source>
   <translation>Nenhum horário do dia ou da noite fica sensivelmente pior por ter menos viaturas.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/unit_counts.py" />
   <source>No type</source>
   <translation>Sem tipo</translation>
  </message>
  <message>
   <location filename="../../plugin/report/marks.py" />
   <source>No unit</source>
   <translation>Sem viatura</translation>
  </message>
  <message>
   <location filename="../../core/trust/matching/fleet.py" />
   <source>No unit in the log is sent often enough to tell its hours. Check the field of the unit, or give the units at each station.</source>
   <translation>Nenhuma viatura do histórico é despachada vezes suficientes para revelar seus horários. Confira o campo da viatura ou informe as viaturas de cada base.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>No unit in the log is tied to these units of the fleet, so they are modelled but not compared: {units}.</source>
   <translation>Nenhuma viatura do histórico está associada a estas viaturas da frota, por isso elas são modeladas, mas não comparadas: {units}.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/posts_panel.py" />
   <source>No unit is free</source>
   <translation>Nenhuma viatura livre</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>No unit may serve the call type “{kind}” in these districts: {atoms}. Add a unit that may, or change who is sent to these calls.</source>
   <translation>Nenhuma viatura pode atender o tipo de chamado “{kind}” nestes bairros: {atoms}. Adicione uma que possa ou altere as regras de despacho desses chamados.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/notes.py" />
   <source>No unit may serve {share} of the calls (in {atoms}). They count as lost and late, and are left out of the mean times.</source>
   <translation>Nenhuma viatura pode atender {share} dos chamados (em {atoms}). Eles contam como não atendidos e fora do prazo, e não entram nos tempos médios.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>No verdict: the later days are too few to pass or fail the model.</source>
   <translation>Teste inconclusivo: os últimos dias são poucos para aprovar ou reprovar o modelo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>No verdict: the model matches the earlier days, but the later ones were different, so assuming no change misses too. Find out what changed, or use a longer log.</source>
   <translation>Teste inconclusivo: o modelo confere com os primeiros dias, mas os últimos foram diferentes, e presumir que nada muda também dá errado. Descubra o que mudou ou use um histórico mais longo.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>None</source>
   <translation>Nenhum</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/comparison.py" />
   <source>None of the other scenarios does better than “{baseline}” on {figure}.</source>
   <translation>Nenhum dos outros cenários supera “{baseline}” quando se considera {figure}.</translation>
  </message>
  <message>
   <location filename="../../core/zones.py" />
   <source>None of the zones lies in the study's region. Check the layer and its CRS.</source>
   <translation>Nenhuma das zonas fica na região do estudo. Confira a camada e o seu SRC.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/observed.py" />
   <source>Nor does it for: {names}.</source>
   <translation>Também não confere para: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/localities.py" />
   <source>North of {station}</source>
   <translation>Ao norte de {station}</translation>
  </message>
  <message>
   <location filename="../../core/weekly/model.py" />
   <source>Not all units work all hours. Workloads are shares of their hours on duty.</source>
   <translation>Nem todas as viaturas trabalham em todos os horários. A ocupação é calculada sobre as horas de plantão de cada uma.</translation>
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
   <source>Nothing counts in this search. Give a figure and a call type a weight above 0.</source>
   <translation>Esta busca não tem o que melhorar. Dê peso maior que 0 a um indicador e a um tipo de chamado.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithm.py" />
   <source>Nothing was changed.</source>
   <translation>Nada foi alterado.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/marks.py" />
   <source>Number</source>
   <translation>Número</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Number of clusters</source>
   <translation>Número de agrupamentos</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/unit_counts.py" />
   <source>Number of units</source>
   <translation>Número de viaturas</translation>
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
   <translation>Dos seus chamados</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Of the calls to which a lesser type of unit may go instead, the share that gets the type asked for. Lost calls count as not getting it.</source>
   <translation>Entre os chamados que podem receber uma viatura de menor suporte, a proporção que recebe o tipo solicitado. Os não atendidos contam como se não o tivessem recebido.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/places.py" />
   <source>Of the city's {worst} worst-served places, one loses {step} or more.</source>
   <translation>Entre as {worst} áreas mais mal atendidas da cidade, há uma que perde {step} ou mais.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/places.py" />
   <source>Of the city's {worst} worst-served places, {count} lose {step} or more.</source>
   <translation>Entre as {worst} áreas mais mal atendidas da cidade, {count} perdem {step} ou mais.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/evaluation.py" />
   <source>Of the mean response, {time} is travel.</source>
   <translation>O deslocamento responde por {time} do tempo-resposta médio.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/comparison.py" />
   <source>Of the {count} scenarios, “{name}” does best: changing to it from “{baseline}” {effect}.</source>
   <translation>Dos {count} cenários, o melhor é “{name}”: adotá-lo no lugar de “{baseline}” {effect}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>Of the {count} units tried, {unit} is missed least: taking it out of service {effect}.</source>
   <translation>Das {count} viaturas testadas, {unit} é a que faz menos falta: baixá-la {effect}.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/observed.py" />
   <source>Of those with a recorded arrival, {share} were reached in time.</source>
   <translation>Dos que têm chegada registrada, {share} foram atendidos no prazo.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/workbooks/choice.py" />
   <source>Of “{name}”, only {sheets} was read. These sheets hold data too: {others}.</source>
   <translation>De “{name}”, a leitura incluiu apenas {sheets}. Estas planilhas também têm dados: {others}.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/move_up_choice.py" />
   <source>Off</source>
   <translation>Desligado</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/verdict.py" />
   <source>Off by too little to matter</source>
   <translation>Desvio irrelevante</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>Off road</source>
   <translation>Fora das vias</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>Offer more sites, lower the target, or set a longer standard.</source>
   <translation>Ofereça mais locais, reduza a meta ou aumente o prazo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>Offer more sites, or raise their capacity.</source>
   <translation>Ofereça mais locais ou aumente a capacidade deles.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>On average, {time} pass before a unit even sets out.</source>
   <translation>Só até a saída da viatura já se passam {time}, em média.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>On duty</source>
   <translation>Plantão</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>On paper</source>
   <translation>Em teoria</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>On paper and in service</source>
   <translation>Em teoria e em operação</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/sheets.py" />
   <source>On paper it is</source>
   <translation>Situação teórica</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>On paper it takes {count} unit to reach every district in time.</source>
   <translation>Em teoria, basta {count} viatura para chegar a todos os bairros no prazo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>On paper it takes {count} units to reach every district in time.</source>
   <translation>Em teoria, são necessárias {count} viaturas para chegar a todos os bairros no prazo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>On paper no place is more than {minutes} min from a unit.</source>
   <translation>Em teoria, nenhum lugar fica a mais de {minutes} min de uma viatura.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>On paper the nearest unit is {minutes} min away on average.</source>
   <translation>Em teoria, a viatura mais próxima fica a {minutes} min, em média.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>On paper, by the simpler model that chose its bases, the plan covers {share} of calls.</source>
   <translation>Em teoria, pelo modelo mais simples que escolheu as bases, o plano cobre {share} dos chamados.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>On paper, coverage goes from {low} to {high} as the bases go from {few} to {many}.</source>
   <translation>Em teoria, a cobertura sobe de {low} para {high} quando o número de bases passa de {few} para {many}.</translation>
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
   <location filename="../../ui/widgets/posts_panel.py" />
   <source>On the map</source>
   <translation>No mapa</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/evaluation.py" />
   <source>Once for each district</source>
   <translation>Uma vez para cada bairro</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>One call can wait for a unit; any further one is lost to this service.</source>
   <translation>Um chamado pode esperar na fila; os demais não são atendidos por este serviço.</translation>
  </message>
  <message>
   <location filename="../../core/planning/sites.py" />
   <source>One candidate site is over {limit} m from a road, so its trips start slowly across country: {names}.</source>
   <translation>Um local candidato fica a mais de {limit} m de uma via, por isso seus deslocamentos começam com um trecho lento fora dela: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>One district cannot be brought to the target from any site: {places}.</source>
   <translation>Um bairro não atinge a meta a partir de nenhum local: {places}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/sharing.py" />
   <source>One district has calls from fewer than {fewest} places, and its travel times are those to these places: {names}.</source>
   <translation>Um bairro tem chamados de menos de {fewest} endereços, e seus tempos de deslocamento são os tempos até esses endereços: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/next_unit.py" />
   <source>One more unit</source>
   <translation>Mais uma viatura</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/next_unit.py" />
   <source>One more {type} unit</source>
   <translation>Mais uma viatura {type}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/tables.py" />
   <source>One part of the city, with {share} of the calls, is served worse: {names}.</source>
   <translation>O atendimento piora em uma área da cidade, com {share} dos chamados: {names}.</translation>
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
   <translation>Taxa média, igual em todas as horas</translation>
  </message>
  <message>
   <location filename="../../plugin/report/marks.py" />
   <source>One unit</source>
   <translation>Uma viatura</translation>
  </message>
  <message>
   <location filename="../../plugin/report/changes.py" />
   <source>One unit is added.</source>
   <translation>Uma viatura é adicionada.</translation>
  </message>
  <message>
   <location filename="../../core/search/feasibility.py" />
   <source>One unit is pinned at {site}, whose capacity is {capacity}. Unpin it, or raise the capacity.</source>
   <translation>Há uma viatura fixada em {site}, cuja capacidade é {capacity}. Desafixe-a ou aumente a capacidade.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/changes.py" />
   <source>One unit is withdrawn.</source>
   <translation>Uma viatura é retirada.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/changes.py" />
   <source>One unit moves.</source>
   <translation>Uma viatura é remanejada.</translation>
  </message>
  <message>
   <location filename="../../core/search/feasibility.py" />
   <source>One unit must leave a site that has no room for it or does not take its type, but no move is allowed. Allow more moves, or change the sites' limits.</source>
   <translation>Uma viatura precisa sair de um local que não tem vaga ou não aceita seu tipo, mas nenhum remanejamento é permitido. Permita remanejamentos ou altere os limites dos locais.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/data_notes.py" />
   <source>One unit was put at each station, since the real fleet was not given.</source>
   <translation>Como a frota real não foi informada, foi colocada uma viatura em cada base.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/changes.py" />
   <source>One unit works other hours.</source>
   <translation>Uma viatura muda de horário.</translation>
  </message>
  <message>
   <location filename="../../core/controls.py" />
   <source>One-way field</source>
   <translation>Campo de mão única</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_checks.py" />
   <source>One-way streets cut off much of the road network.</source>
   <translation>As vias de mão única isolam boa parte da rede viária.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_directions.py" />
   <source>One-way streets were taken from the field “{field}” of “{layer}”.</source>
   <translation>As vias de mão única foram obtidas do campo “{field}” de “{layer}”.</translation>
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
   <translation>Só uma reta para os deslocamentos a partir das bases</translation>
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
   <translation>Só nos bairros indicados (vazio: em todos)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/demand_growth.py" />
   <source>Only inside these polygons</source>
   <translation>Só dentro destes polígonos</translation>
  </message>
  <message>
   <location filename="../../ui/forms/build_form.py" />
   <source>Only rows where</source>
   <translation>Filtrar chamados</translation>
  </message>
  <message>
   <location filename="../../core/performance.py" />
   <source>Only the exact model gives the chance of each state, and for one period at a time. Evaluate one placement with the method “exact”.</source>
   <translation>Só o modelo exato dá a probabilidade de cada estado, e para um período de cada vez. Avalie um único posicionamento com o método “exact”.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>Only the first so many units of the list are ever sent.</source>
   <translation>Só as primeiras viaturas da lista, até este número, podem ser enviadas.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>Only the nearest</source>
   <translation>Só as mais próximas</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Only the plans marked “refined” were improved by a further search, so the others may understate what their bases can do.</source>
   <translation>Só os planos marcados como “refinado” passaram por uma busca adicional; os outros podem subestimar o que suas bases permitem.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_stages.py" />
   <source>Only {count} of {rows} rows of the log has a usable {control}.</source>
   <translation>Só {count} de {rows} linhas do histórico tem valor válido em {control}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_stages.py" />
   <source>Only {count} of {rows} rows of the log have a usable {control}.</source>
   <translation>Só {count} de {rows} linhas do histórico têm valor válido em {control}.</translation>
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
   <translation>Ou simular durante (segundos)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/roster.py" />
   <source>Or the fewest unit-hours that reach this share in time (%)</source>
   <translation>Ou o mínimo de horas de viatura que atende esta parcela no prazo (%)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/export.py" />
   <source>Or the results of another question</source>
   <translation>Ou os resultados de outra pergunta</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/duty_dialog.py" />
   <source>Or tick the days on which a shift starts, and choose its hours:</source>
   <translation>Ou marque os dias em que o plantão começa e escolha o horário:</translation>
  </message>
  <message>
   <location filename="../../core/controls.py" />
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
   <location filename="../../plugin/answers/sharing.py" />
   <source>Original</source>
   <translation>Original</translation>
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
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>Other plan</source>
   <translation>Alternativa</translation>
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
   <translation>Situação</translation>
  </message>
  <message>
   <location filename="../../plugin/report/marks.py" />
   <source>Outside the region</source>
   <translation>Fora da região</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/change.py" />
   <source>Over {minutes} min faster</source>
   <translation>Cai mais de {minutes} min</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/change.py" />
   <source>Over {minutes} min slower</source>
   <translation>Sobe mais de {minutes} min</translation>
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
   <location filename="../../core/hypercube/approximate/model.py" />
   <source>Part of the fleet is close to overload and shares its queue with other calls. The figures can be far off here, above all the waits.</source>
   <translation>Parte da frota está perto da sobrecarga e divide a fila com outros chamados. Os indicadores podem ter erro grande, sobretudo as esperas.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest_sheets.py" />
   <source>Partly estimated (1: yes)</source>
   <translation>Parcialmente estimado (1: sim)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/posts.py" />
   <source>Pass over a post that the unit may not take, or that is full. If none is left, it goes back to its last post, or if that is full, to the nearest with room.</source>
   <translation>Pule o ponto que a viatura não pode ocupar, ou que está lotado. Se não restar nenhum, ela volta ao último ponto ou, se ele estiver lotado, ao mais próximo com vaga.</translation>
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
   <translation>Por população</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>Per-head rule: {count} units</source>
   <translation>Pela população: {count} viaturas</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/search.py" />
   <source>Percentage points</source>
   <translation>Pontos percentuais</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/tables.py" />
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
   <location filename="../../ui/widgets/stepper.py" />
   <source>Period on the map</source>
   <translation>Período no mapa</translation>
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
   <location filename="../../plugin/maps/demand_tables.py" />
   <source>Periods</source>
   <translation>Períodos</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Periods of your own</source>
   <translation>Períodos personalizados</translation>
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
   <translation>Fixar {unit}, para que as buscas não a remanejem</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/units.py" />
   <source>Pinned</source>
   <translation>Fixada</translation>
  </message>
  <message>
   <location filename="../../plugin/report/marks.py" />
   <source>Place</source>
   <translation>Área</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/activity.py" />
   <source>Place in a row of units</source>
   <translation>Lugar em uma fileira de viaturas</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>Placed by the district's name</source>
   <translation>Localizado pelo nome do bairro</translation>
  </message>
  <message>
   <location filename="../../plugin/report/marks.py" />
   <source>Places</source>
   <translation>Áreas</translation>
  </message>
  <message>
   <location filename="../../plugin/report/marks.py" />
   <source>Places in the table</source>
   <translation>Áreas da tabela</translation>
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
   <location filename="../../plugin/answers/move_up.py" />
   <source>Plans</source>
   <translation>Planos</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/best_moves.py" />
   <source>Plans by number of moves</source>
   <translation>Planos por número de remanejamentos</translation>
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
   <location filename="../../plugin/answers/covering/tables.py" />
   <source>Plans, the best first</source>
   <translation>Planos, do melhor para o pior</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/simulate.py" />
   <source>Plays the calls one by one, with rush hours, hospitals and shifts, to check the quicker model behind the other answers.

Name another scenario to play the same calls through both and learn whether the difference is real. Recorded calls come as a layer for the Temporal Controller.

The stages of a call add up to each unit's service time. A stage time that you give replaces the log's, and changes the service time; if the log lacks that stage, it is taken out of the time on scene.</source>
   <translation>Simula os chamados um a um, com horários de pico, hospitais e plantões, para conferir o modelo mais rápido usado nas outras respostas.

Indique outro cenário para submeter os dois aos mesmos chamados e saber se a diferença é real. Os chamados gravados vêm em uma camada para o controlador temporal.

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
   <location filename="../../plugin/answers/move_up.py" />
   <source>Policy</source>
   <translation>Regra</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/import_system.py" />
   <source>Polygons of the districts</source>
   <translation>Polígonos dos bairros</translation>
  </message>
  <message>
   <location filename="../../core/controls.py" />
   <source>Population</source>
   <translation>População</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/fleet_size.py" />
   <source>Population (empty: the districts')</source>
   <translation>População (vazio: a dos bairros)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/posts.py" />
   <source>Post</source>
   <translation>Ponto de espera</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/posts.py" />
   <source>Posts, by rank</source>
   <translation>Pontos de espera, por posição</translation>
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
   <location filename="../../plugin/processing/algorithms/roster.py" />
   <source>Price of each start time (% of the late calls)</source>
   <translation>Preço de cada horário de início (% dos chamados atrasados)</translation>
  </message>
  <message>
   <location filename="../../plugin/report/card.py" />
   <source>Printed on {day}, for a fleet of {count} unit. Make a new card when the fleet changes.</source>
   <translation>Impresso em {day}, para uma frota de {count} viatura. Faça um novo cartão quando a frota mudar.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/card.py" />
   <source>Printed on {day}, for a fleet of {count} units. Make a new card when the fleet changes.</source>
   <translation>Impresso em {day}, para uma frota de {count} viaturas. Faça um novo cartão quando a frota mudar.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/card.py" />
   <source>Printing the card</source>
   <translation>Imprimindo o cartão</translation>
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
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>Proposed</source>
   <translation>Proposto</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/data_notes.py" />
   <source>Put in the real posts and match the log again before you plan moves.</source>
   <translation>Informe onde elas de fato ficam e ajuste ao histórico de novo antes de planejar remanejamentos.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/simulate.py" />
   <source>Put the calls on the map at the places of real ones</source>
   <translation>Mostrar os chamados no mapa na posição de chamados reais</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/system_tables.py" />
   <source>Put the name of the call type above this column.</source>
   <translation>Coloque o nome do tipo de chamado no alto desta coluna.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/ranges.py" />
   <source>Put them at their real stations and ask again.</source>
   <translation>Coloque-as nas bases reais e repita a pergunta.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/compare.py" />
   <source>Puts scenarios side by side, says which does best, and maps who gains and who loses.

Separate the names with semicolons, or leave them out to compare all. The others are held against the baseline if it is among them, and otherwise against the first. A single scenario is compared with the baseline.</source>
   <translation>Coloca os cenários lado a lado, diz qual é o melhor e mapeia quem ganha e quem perde.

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
   <translation>Fila, deslocamento e demanda</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/sharing.py" />
   <source>Quote the original's figures for these. A longer log gives a closer copy.</source>
   <translation>Nesses casos, cite os indicadores do original. Com um histórico mais longo, a cópia fica mais fiel.</translation>
  </message>
  <message>
   <location filename="../../core/controls.py" />
   <source>Raise rates to make up for calls with no position</source>
   <translation>Aumentar as taxas para compensar chamados sem localização</translation>
  </message>
  <message>
   <location filename="../../core/covering/contest.py" />
   <source>Raise “Time limit (seconds)”.</source>
   <translation>Aumente o “Limite de tempo (segundos)”.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>Random arrivals, by period</source>
   <translation>Aleatoriedade dos chamados, por período</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/report.py" />
   <source>Random seed</source>
   <translation>Semente aleatória</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Range of workloads</source>
   <translation>Amplitude da ocupação</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/posts.py" />
   <source>Rank</source>
   <translation>Posição</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/station_names.py" />
   <source>Rank of the label</source>
   <translation>Prioridade do rótulo</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Reach everywhere, and relocate only where it pays</source>
   <translation>Cobrir tudo, realocar se compensar</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Reached in time</source>
   <translation>Atendidos no prazo</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/tables.py" />
   <source>Reached within {time}</source>
   <translation>Atendidos em até {time}</translation>
  </message>
  <message>
   <location filename="../../ui/messages.py" />
   <source>Read all</source>
   <translation>Ler tudo</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/sites.py" />
   <source>Read as longitude and latitude, “{x}” and “{y}” of “{layer}” are not near the districts. If they are in another CRS, add the file with Layer › Add Layer › Add Delimited Text Layer, and choose that layer.</source>
   <translation>Lidos como longitude e latitude, “{x}” e “{y}” de “{layer}” não ficam perto dos bairros. Se estiverem em outro SRC, adicione o arquivo com Camada › Adicionar camada › Adicionar camada de texto delimitado e escolha essa camada.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_inputs.py" />
   <source>Reading the calls</source>
   <translation>Lendo os chamados</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_inputs.py" />
   <source>Reading the districts</source>
   <translation>Lendo os bairros</translation>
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
   <translation>Lendo os tempos de deslocamento</translation>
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
   <source>Recommendation</source>
   <translation>Recomendação</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/scenario_bar.py" />
   <source>Redo</source>
   <translation>Refazer</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>Reduced: random moves only</source>
   <translation>Reduzida: só sorteia remanejamentos</translation>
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
   <translation>Correção</translation>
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
   <translation>Avisar se a distância até a via passar de (m)</translation>
  </message>
  <message>
   <location filename="../../plugin/report/publishing.py" />
   <source>Report: {title}</source>
   <translation>Relatório: {title}</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>Require in every district: calls reached in time, at least (%)</source>
   <translation>Garantia por bairro: mínimo de chamados no prazo (%)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>Require in every district: mean response, at most (min)</source>
   <translation>Garantia por bairro: tempo-resposta médio de até (min)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>Require the right type of unit for at least (% of calls; empty: as today)</source>
   <translation>Garantia: mínimo de chamados com viatura adequada (%; vazio: o atual)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>Require the right type of unit within (mean min; empty: as today)</source>
   <translation>Garantia: viatura adequada em até (min, em média; vazio: o atual)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>Response (min)</source>
   <translation>Tempo-resposta (min)</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/change.py" />
   <source>Response after (min)</source>
   <translation>Tempo-resposta depois (min)</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/change.py" />
   <source>Response before (min)</source>
   <translation>Tempo-resposta antes (min)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/nearest_dispatch.py" />
   <source>Response by call type</source>
   <translation>Tempo-resposta por tipo de chamado</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/sharing.py" />
   <source>Response in the original (min)</source>
   <translation>Tempo-resposta no original (min)</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Response in the worst-served district</source>
   <translation>Tempo-resposta no bairro mais mal atendido</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Response of the right type of unit</source>
   <translation>Tempo-resposta do tipo adequado</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/service_inputs.py" />
   <source>Response standard in minutes</source>
   <translation>Prazo do tempo-resposta (min)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/study_inputs.py" />
   <source>Response standard in minutes (empty: each call type's own)</source>
   <translation>Prazo em minutos (vazio: o de cada tipo de chamado)</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/import_system.py" />
   <source>Response standard in minutes, where none is given</source>
   <translation>Prazo em minutos, onde não for informado</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>Response times</source>
   <translation>Tempos-resposta</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/data_notes.py" />
   <source>Response times leave out call handling and turn-out, which are not known. Counted from the call, they would be longer.</source>
   <translation>O tempo-resposta não inclui a regulação nem a mobilização, cujos tempos são desconhecidos. Contado a partir do chamado, ele seria maior.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest_sheets.py" />
   <source>Response: predicted − observed (min)</source>
   <translation>Tempo-resposta: previsto − observado (min)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>Restocking (min)</source>
   <translation>Reposição (min)</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/map_controls.py" />
   <source>Restore the map</source>
   <translation>Restaurar o mapa</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>Result</source>
   <translation>Resultado</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/move_up_choice.py" />
   <source>Return to base</source>
   <translation>Voltar à base</translation>
  </message>
  <message>
   <location filename="../../ui/dock.py" />
   <source>Review</source>
   <translation>Revisar</translation>
  </message>
  <message>
   <location filename="../../core/search/result.py" />
   <source>Review them, or send the nearest unit.</source>
   <translation>Revise as listas ou passe a enviar a viatura mais próxima.</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Right type arrives in</source>
   <translation>Adequada chega em</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Right type of unit</source>
   <translation>Viatura adequada</translation>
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
   <translation>Tempo nas vias por período: {factors}.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/backdrop.py" />
   <source>Roads</source>
   <translation>Vias</translation>
  </message>
  <message>
   <location filename="../../core/controls.py" />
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
   <location filename="../../plugin/reading/road_checks.py" />
   <source>Roads were joined where they nearly meet ({gaps}) or cross ({crossings}).</source>
   <translation>As vias foram conectadas onde quase se tocam ({gaps}) ou se cruzam ({crossings}).</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/sites.py" />
   <source>Room for units</source>
   <translation>Vagas para viaturas</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/model_settings.py" />
   <source>Room in the queue</source>
   <translation>Vagas na fila</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
   <source>Roster</source>
   <translation>Escala</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>Rounds of search, instead of a time limit (repeats exactly)</source>
   <translation>Rodadas de busca, em vez do limite de tempo (resultado reproduzível)</translation>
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
   <translation>A linha {row} de “{name}” tem mais células que o cabeçalho. Remova as excedentes e coloque entre aspas as células que contêm vírgula.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/travel_table.py" />
   <source>Row {row} of “{name}” has “{value}” for {origin} → {target}, which has another time already. Give each trip one time.</source>
   <translation>A linha {row} de “{name}” tem “{value}” para {origin} → {target}, que já tem outro tempo. Dê um só tempo a cada deslocamento.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/travel_table.py" />
   <source>Row {row} of “{name}” has “{value}” for {origin} → {target}, which is not a time. Write times like 4.5, 4:30, 00:04:30 or 4 min.</source>
   <translation>A linha {row} de “{name}” tem “{value}” para {origin} → {target}, o que não é um tempo. Escreva os tempos como 4,5, 4:30, 00:04:30 ou 4 min.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/travel_table.py" />
   <source>Row {row} of “{name}” has “{value}” for {origin} → {target}, which stands for no route ({count} in all). Any unit may be sent to any district, so give each trip its real time, however long.</source>
   <translation>A linha {row} de “{name}” tem “{value}” para {origin} → {target}, o que significa ausência de rota ({count} no total). Qualquer viatura pode ser enviada a qualquer bairro, portanto informe o tempo real de cada deslocamento, por maior que seja.</translation>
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
   <location filename="../../plugin/answers/update.py" />
   <source>Run it again.</source>
   <translation>Execute-o de novo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/observed.py" />
   <source>Run “Match the log” before you act on the model's figures.</source>
   <translation>Execute “Ajustar ao histórico” antes de agir com base nos indicadores do modelo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>Run “Match the log” to get what was tested.</source>
   <translation>Execute “Ajustar ao histórico” para obter o modelo que foi testado.</translation>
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
   <location filename="../../ui/widgets/posts_panel.py" />
   <source>Saves one page for the dispatch room, with the rules, the posts and a map.</source>
   <translation>Salva uma página para a central de regulação, com as regras, os pontos e um mapa.</translation>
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
   <location filename="../../plugin/processing/covering_inputs.py" />
   <source>Search further from a plan that loses to the current one</source>
   <translation>Continuar a busca se o plano for pior que o atual</translation>
  </message>
  <message>
   <location filename="../../core/covering/search_and_prove.py" />
   <source>Searching and proving</source>
   <translation>Buscando e provando</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>Second choices</source>
   <translation>Envio da 2ª mais próxima</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/travel_inputs.py" />
   <source>Seconds</source>
   <translation>Segundos</translation>
  </message>
  <message>
   <location filename="../../ui/pages/data.py" />
   <source>See how busy each ambulance is, who is reached in time, and where the ambulances should stand. New here? Open the sample.</source>
   <translation>Veja a ocupação de cada ambulância, quem é atendido no prazo e onde as ambulâncias devem ficar. É a primeira vez? Abra o exemplo.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>See the layer of rejected calls ({reasons}).</source>
   <translation>Veja a camada de chamados rejeitados ({reasons}).</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_checks.py" />
   <source>See the layer “{sheet}”.</source>
   <translation>Veja a camada “{sheet}”.</translation>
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
   <location filename="../../plugin/answers/posts.py" />
   <source>Send it to the first empty post on its list.</source>
   <translation>Mande-a ao primeiro ponto vazio da sua lista.</translation>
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
   <location filename="../../plugin/answers/nearest_dispatch.py" />
   <source>Sending the nearest free unit of any type that may go</source>
   <translation>Enviar a viatura livre mais próxima de qualquer tipo permitido</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/simulate.py" />
   <source>Separate runs</source>
   <translation>Replicações</translation>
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
   <location filename="../../plugin/answers/tables.py" />
   <source>Service improves in one other.</source>
   <translation>Há melhora em outra área.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/tables.py" />
   <source>Service improves in {count} others.</source>
   <translation>Há melhora em outras {count}.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/layer_dialog.py" />
   <source>Service minutes (empty: as today)</source>
   <translation>Minutos de atendimento (vazio: os atuais)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>Service times</source>
   <translation>Tempos de atendimento</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/model_settings.py" />
   <source>Service times follow travel</source>
   <translation>Atendimento varia com o trajeto</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/service.py" />
   <source>Service times vary at random (exponential)</source>
   <translation>O tempo de atendimento é aleatório (exponencial)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>Set a shorter standard, or ask “Where should the fleet stand?”</source>
   <translation>Defina um prazo menor ou pergunte “Onde a frota deve ficar?”</translation>
  </message>
  <message>
   <location filename="../../ui/state/session.py" />
   <source>Set as baseline</source>
   <translation>Definir como referência</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_inputs.py" />
   <source>Set your own figure in {control}.</source>
   <translation>Informe o número do seu serviço em {control}.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>Set-up time</source>
   <translation>Tempo até a saída</translation>
  </message>
  <message>
   <location filename="../../ui/pages/fleet.py" />
   <source>Sets the days and hours in which the selected units work.</source>
   <translation>Define os dias e horários de plantão das viaturas selecionadas.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/five_plans.py" />
   <source>Sets today's plan against four others: with today's bases or with any, and with units that stay all day or move between periods.

A plan that loses to the current one is refined by the hypercube search. Only the simulation counts the time that units spend relocating.</source>
   <translation>Compara o plano atual com outros quatro: com as bases atuais ou com quaisquer bases, e com viaturas fixas o dia todo ou realocadas por período.

Um plano pior que o atual é refinado pela busca pelo hipercubo. Só a simulação conta o tempo que as viaturas gastam nas realocações.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/update_study.py" />
   <source>Settings to empty, by their names in scripts</source>
   <translation>Opções a limpar, pelo nome usado em scripts</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/field_choices.py" />
   <source>Several fields fit {control}, and their values differ: {fields}. Choose one.</source>
   <translation>Vários campos servem para {control}, e seus valores diferem: {fields}. Escolha um.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/field_choices.py" />
   <source>Several fields may be the calls' coordinates, and they differ: {fields}. Choose {x} and {y}.</source>
   <translation>Vários campos podem ser as coordenadas dos chamados, e eles diferem: {fields}. Escolha {x} e {y}.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/marks.py" />
   <source>Several units</source>
   <translation>Várias viaturas</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/areas.py" />
   <source>Shade</source>
   <translation>Tom</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/sheets.py" />
   <source>Share covered on paper</source>
   <translation>Cobertura teórica</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest_sheets.py" />
   <source>Share estimated</source>
   <translation>Proporção estimada</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/sheets.py" />
   <source>Share in time, in simulation</source>
   <translation>Proporção no prazo, na simulação</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tables.py" />
   <source>Share late or lost</source>
   <translation>Proporção fora do prazo ou não atendida</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Share lost</source>
   <translation>Proporção não atendida</translation>
  </message>
  <message>
   <location filename="../../plugin/report/places.py" />
   <source>Share of the calls</source>
   <translation>Proporção dos chamados</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tables.py" />
   <source>Share of these calls</source>
   <translation>Proporção destes chamados</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tables.py" />
   <source>Share of time</source>
   <translation>Proporção do tempo</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Share of time busy</source>
   <translation>Taxa de ocupação</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Share of time busy at base</source>
   <translation>Taxa de ocupação na base</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Share of trips outside the unit's area</source>
   <translation>Proporção de saídas para fora da área de abrangência</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/covering_inputs.py" />
   <source>Share of trips that must be in time (%; 50 takes mean times)</source>
   <translation>Deslocamentos que devem ficar no prazo (%; 50 usa os tempos médios)</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tables.py" />
   <source>Share reached</source>
   <translation>Proporção atendida</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tables.py" />
   <source>Share reached by minutes</source>
   <translation>Proporção atendida, minuto a minuto</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Share reached in time</source>
   <translation>Proporção no prazo</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Share served by a backup</source>
   <translation>Proporção atendida por viatura de apoio</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>Share taken to hospital</source>
   <translation>Proporção levada ao hospital</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/simulation_inputs.py" />
   <source>Share taken to hospital, 0 to 1 (empty: the log)</source>
   <translation>Proporção levada ao hospital, de 0 a 1 (vazio: histórico)</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tables.py" />
   <source>Share that gets n units</source>
   <translation>Proporção que recebe n viaturas</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Share that waits</source>
   <translation>Proporção com espera</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>Share up to this</source>
   <translation>Proporção acumulada</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Share with the right type of unit</source>
   <translation>Proporção com viatura adequada</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/roster.py" />
   <source>Shift lengths (hours)</source>
   <translation>Durações do plantão (horas)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
   <source>Shifts</source>
   <translation>Plantões</translation>
  </message>
  <message>
   <location filename="../../core/rostering/terms.py" />
   <source>Shifts of {lengths} hours that start at {starts} cannot keep the least number on duty without overlaps, for which there are too few unit-hours or vehicles. Allow other lengths or start hours, or more unit-hours or vehicles.</source>
   <translation>Plantões de {lengths} horas que começam às {starts} não mantêm o mínimo de plantão sem sobreposições, para as quais faltam horas ou viaturas. Permita outras durações ou horários de início, ou mais horas ou viaturas.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
   <source>Shifts start at {times}. A further start time was allowed only where it spared about {price} of the late calls, the response time or the unit-hours, whichever was the aim.</source>
   <translation>Os plantões começam às {times}. Só se admitiu mais um horário de início quando ele poupava cerca de {price} dos chamados atrasados, do tempo-resposta ou das horas de viatura, conforme o objetivo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
   <source>Shifts, {type}</source>
   <translation>Plantões, {type}</translation>
  </message>
  <message>
   <location filename="../../ui/pages/evaluate.py" />
   <source>Short simulation; refining…</source>
   <translation>Simulação curta; refinando…</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Shortest longest trip</source>
   <translation>Menor deslocamento máximo</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Shortest mean trip</source>
   <translation>Menor deslocamento médio</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/chart_view.py" />
   <source>Show the chart in a window</source>
   <translation>Mostrar o gráfico em uma janela</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/study_card.py" />
   <source>Show the checks as layers</source>
   <translation>Mostrar camadas de conferência</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/fleet_size.py" />
   <source>Show the per-head rule outside Brazil too</source>
   <translation>Mostrar o parâmetro populacional também fora do Brasil</translation>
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
   <translation>Mostra como o serviço lida com mais chamados, em toda parte ou em bairros escolhidos, e se as viaturas deveriam então ficar em outros locais.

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
   <source>Simulate at most {calls} calls, in at most {count} runs.</source>
   <translation>Simule no máximo {calls} chamados, em no máximo {count} replicações.</translation>
  </message>
  <message>
   <location filename="../../core/simulation/outcome.py" />
   <source>Simulate more calls.</source>
   <translation>Simule mais chamados.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>Simulated calls</source>
   <translation>Chamados simulados</translation>
  </message>
  <message>
   <location filename="../../ui/pages/evaluate.py" />
   <source>Simulated, and so is the baseline, since one has move-up</source>
   <translation>Simulado, assim como a referência, pois um deles tem reposicionamento dinâmico</translation>
  </message>
  <message>
   <location filename="../../ui/pages/evaluate.py" />
   <source>Simulated, with move-up</source>
   <translation>Simulado, com reposicionamento dinâmico</translation>
  </message>
  <message>
   <location filename="../../core/weekly/evaluation.py" />
   <source>Simulating</source>
   <translation>Simulando</translation>
  </message>
  <message>
   <location filename="../../core/posting/search.py" />
   <source>Simulating the best fixed placement</source>
   <translation>Simulando o melhor posicionamento fixo</translation>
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
   <location filename="../../plugin/answers/simulation/answer.py" />
   <source>Simulation: {scenario} against {other}</source>
   <translation>Simulação: {scenario} × {other}</translation>
  </message>
  <message>
   <location filename="../../plugin/report/front_page.py" />
   <source>Since a queue would grow without end, these figures and all that follow count the calls that find no unit free as lost.</source>
   <translation>Como a fila cresceria sem fim, estes indicadores e todos os seguintes contam como não atendidos os chamados que não encontram viatura livre.</translation>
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
   <location filename="../../plugin/answers/posts.py" />
   <source>So can one that is driving to a less urgent call for one unit.</source>
   <translation>Também a que está a caminho de um chamado menos urgente, de uma só viatura.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>So few units could not keep up with the calls.</source>
   <translation>Tão poucas viaturas não dariam conta dos chamados.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/exact/model.py" />
   <source>Solving the exact model</source>
   <translation>Resolvendo o modelo exato</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/tables.py" />
   <source>Some districts seem to be served worse, but the simulation is too short to tell that from chance.</source>
   <translation>Alguns bairros parecem ficar pior atendidos, mas a simulação é curta demais para distinguir isso do acaso.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/grid.py" />
   <source>Some numbers of units and bases have no plan: none met the model's demands, or time ran out.</source>
   <translation>Algumas combinações de viaturas e bases ficaram sem plano: nenhum cumpriu as exigências do modelo, ou o tempo acabou.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/grid.py" />
   <source>Some plans leave out units for which their bases have no room.</source>
   <translation>Alguns planos deixam de fora viaturas que não cabem em suas bases.</translation>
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
   <location filename="../../plugin/report/settings.py" />
   <source>Sources and settings</source>
   <translation>Fontes e configurações</translation>
  </message>
  <message>
   <location filename="../../core/localities.py" />
   <source>South of {station}</source>
   <translation>Ao sul de {station}</translation>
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
   <translation>Velocidade padrão (km/h)</translation>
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
   <translation>Dispersão dos deslocamentos</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>Stages of a call</source>
   <translation>Etapas de um chamado</translation>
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
   <translation>Desvio-padrão do tempo-resposta</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Standard deviation of workloads</source>
   <translation>Desvio-padrão da ocupação</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/simulation_inputs.py" />
   <source>Standard deviation ÷ mean of lognormal and gamma times (empty: the log)</source>
   <translation>Desvio-padrão ÷ média dos tempos lognormais e gama (vazio: histórico)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
   <source>Start</source>
   <translation>Início</translation>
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
   <location filename="../../core/controls.py" />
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
   <source>Stations, or the middle of any district</source>
   <translation>Bases ou o centro de qualquer bairro</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/periods.py" />
   <source>Step</source>
   <translation>Etapa</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/answer_view.py" />
   <source>Step through time</source>
   <translation>Ver ao longo do tempo</translation>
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
   <translation>Interrompido. Escolha um método para continuar.</translation>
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
   <translation>Esses chamados não exigem deslocamento e nunca entram na fila.</translation>
  </message>
  <message>
   <location filename="../../ui/pages/evaluate.py" />
   <source>Suggest a move</source>
   <translation>Sugerir remanejamento</translation>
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
   <location filename="../../core/parsing/shifts.py" />
   <source>Table of shifts</source>
   <translation>Tabela de plantões</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/import_system.py" />
   <source>Table of travel times</source>
   <translation>Tabela de tempos de deslocamento</translation>
  </message>
  <message>
   <location filename="../../core/controls.py" />
   <source>Table of travel times, in place of roads</source>
   <translation>Tabela de tempos de deslocamento, em vez de vias</translation>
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
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>Take turn-out out of the set-up time, or it counts twice.</source>
   <translation>Tire a mobilização do tempo até a saída, para que não conte duas vezes.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/observed.py" />
   <source>Taken as a whole, the model agrees with the log.</source>
   <translation>No conjunto, o modelo concorda com o histórico.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>Taken to hospital</source>
   <translation>Levado ao hospital</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>Taking {unit} out of service {effect}.</source>
   <translation>Baixar {unit} {effect}.</translation>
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
   <translation>Testa as premissas do modelo com o histórico de chamados e diz o que fazer quando elas não se confirmam.

Examina a demanda por hora, dia da semana e mês, se os chamados chegam ao acaso, e os tempos de atendimento: sua distribuição, se as viaturas diferem e a parcela do deslocamento.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/backtest.py" />
   <source>Tests whether the model can be trusted: fits it on the earlier days of the call log, predicts the later ones, and shows that against what happened.

It compares workloads, response times and coverage, by call type, time of day and district, beside the naive forecast that nothing changes. The result is kept in the study for the report; nothing else changes.</source>
   <translation>Testa se o modelo é confiável: ajusta-o aos primeiros dias do histórico, prevê os últimos e mostra a previsão ao lado do que ocorreu.

Compara ocupação, tempo-resposta e cobertura, por tipo de chamado, hora do dia e bairro, ao lado da previsão ingênua de que nada muda. O resultado fica guardado no estudo para o relatório; nada mais é alterado.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>That</source>
   <translation>Isso</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_stages.py" />
   <source>That is too few for a mean, so it was not used.</source>
   <translation>É pouco para uma média, por isso o campo não foi usado.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/front_page.py" />
   <source>That is {count} fewer calls a day reached in time.</source>
   <translation>São {count} chamados a menos por dia atendidos no prazo.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/front_page.py" />
   <source>That is {count} more calls a day reached in time.</source>
   <translation>São {count} chamados a mais por dia atendidos no prazo.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/front_page.py" />
   <source>That is {count} seconds later.</source>
   <translation>São {count} segundos a mais.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/front_page.py" />
   <source>That is {count} seconds sooner.</source>
   <translation>São {count} segundos a menos.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/move_up.py" />
   <source>That is {share} fewer late calls ({low} to {high}, allowing for chance).</source>
   <translation>São {share} menos chamados fora do prazo (de {low} a {high}, considerando o acaso).</translation>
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
   <translation>Esse ponto está a {metres} m da via mais próxima. O tempo para percorrer essa distância entra em todos os deslocamentos.</translation>
  </message>
  <message>
   <location filename="../../core/demand/areas.py" />
   <source>That would make about {count} districts, and the limit is {limit}. Merge districts, or choose fewer clusters or larger hexagons.</source>
   <translation>Isso daria cerca de {count} bairros, e o limite é {limit}. Agrupe bairros ou escolha menos agrupamentos ou hexágonos maiores.</translation>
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
   <location filename="../../core/search/result.py" />
   <source>The aim of this search ignores how soon calls are reached, and may gather the units at one site.</source>
   <translation>O objetivo desta busca ignora a rapidez do atendimento e pode concentrar as viaturas em um só local.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/search.py" />
   <source>The aim was to reach more calls in time, but {share} are already, which leaves little to choose between plans.</source>
   <translation>O objetivo era atender mais chamados no prazo, mas {share} já são, e por isso os planos quase não se distinguem.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>The aim was: {aim}.</source>
   <translation>O objetivo era: {aim}.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/checks.py" />
   <source>The analyst chose {count} of the call log's {rows} rows, such as those of one kind of unit. A call may have a row for each unit sent.</source>
   <translation>Foram escolhidas {count} das {rows} linhas do histórico, por exemplo as de um tipo de viatura. Um chamado pode ter uma linha para cada viatura enviada.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/exact/second_choices.py" />
   <source>The approximation and the simulation follow them better.</source>
   <translation>A aproximação e a simulação o representam melhor.</translation>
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
   <location filename="../../plugin/report/places.py" />
   <source>The averages hide one small district that loses {step} or more: {name} goes from {before} to {after}.</source>
   <translation>As médias escondem um bairro pequeno que piora {step} ou mais: {name} passa de {before} para {after}.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/places.py" />
   <source>The averages hide {count} small districts that lose {step} or more. The worst hit, {name}, goes from {before} to {after}.</source>
   <translation>As médias escondem {count} bairros pequenos que pioram {step} ou mais. O mais prejudicado, {name}, passa de {before} para {after}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>The back-test could not be kept in the study. {problem}</source>
   <translation>Não foi possível guardar o teste retrospectivo no estudo. {problem}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/update.py" />
   <source>The back-test was of the earlier data, and is gone.</source>
   <translation>O teste retrospectivo se referia aos dados anteriores e foi descartado.</translation>
  </message>
  <message>
   <location filename="../../core/covering/best_location.py" />
   <source>The bases have no room for {count} of the {fleet} units, which the plan leaves out: {names}.</source>
   <translation>As bases não têm vaga para {count} das {fleet} viaturas, que o plano deixa de fora: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/best_moves.py" />
   <source>The best move</source>
   <translation>O melhor remanejamento</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>The best move tried</source>
   <translation>O melhor entre os testados</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>The best moves for {calls}</source>
   <translation>Os melhores remanejamentos para {calls}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/move_up.py" />
   <source>The best of these</source>
   <translation>A melhor destas opções</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>The best other plan has {size}: {result}.</source>
   <translation>A melhor alternativa tem {size}: {result}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>The best plan found chooses its bases afresh, and lets units move between periods: {result}.</source>
   <translation>O melhor plano encontrado redefine as bases e realoca viaturas entre os períodos: {result}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>The best plan found chooses its bases afresh, and needs no moves during the day: {result}.</source>
   <translation>O melhor plano encontrado redefine as bases e não exige realocações durante o dia: {result}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>The best plan found has {bases} in place of today's {today}: {result}.</source>
   <translation>O melhor plano encontrado tem {bases}, contra {today} hoje: {result}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>The best plan found has {size}: {result}.</source>
   <translation>O melhor plano encontrado tem {size}: {result}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>The best plan found needs no new base and no moves during the day: {result}.</source>
   <translation>O melhor plano encontrado não exige base nova nem realocações durante o dia: {result}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>The best plan found needs no new base, and lets units move between periods: {result}.</source>
   <translation>O melhor plano encontrado não exige base nova e realoca viaturas entre os períodos: {result}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/move_up.py" />
   <source>The best rule found is DMEXCLP, which sends a free unit to where it adds most cover. It needs a computer in the dispatch room.</source>
   <translation>A melhor regra encontrada é o DMEXCLP, que envia a viatura livre aonde ela mais aumenta a cobertura. Ele exige um computador na central de regulação.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/next_unit.py" />
   <source>The best sites</source>
   <translation>Os melhores locais</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/best_moves.py" />
   <source>The best {count} moves</source>
   <translation>Os {count} melhores remanejamentos</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/evaluation.py" />
   <source>The busiest unit is {unit}, busy {share} of the time.</source>
   <translation>A viatura mais ocupada é {unit}, com {share} de ocupação.</translation>
  </message>
  <message>
   <location filename="../../core/move_up.py" />
   <source>The busy fraction of DMEXCLP must be at least 0 and below 1.</source>
   <translation>A taxa de ocupação do DMEXCLP deve ser pelo menos 0 e menor que 1.</translation>
  </message>
  <message>
   <location filename="../../core/demand/demand.py" />
   <source>The call log covers no hour of the period “{name}”. Change the period, or use a longer log.</source>
   <translation>O histórico de chamados não cobre nenhuma hora do período “{name}”. Altere o período ou use um histórico mais longo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/ranges.py" />
   <source>The call log does not show where units wait today, so their stations are assumed. The change from where they really wait may be quite different.</source>
   <translation>O histórico não mostra onde as viaturas aguardam hoje, por isso suas bases são presumidas. Em relação aos locais reais, o efeito pode ser bem diferente.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The call type “{kind}” must need at least one unit.</source>
   <translation>O tipo de chamado “{kind}” deve exigir pelo menos uma viatura.</translation>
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
   <source>The calls that pass the filter fill only {share} of the log's hours, but their rate is over all of them.</source>
   <translation>Os chamados que passam pelo filtro ocupam só {share} das horas do histórico, mas a taxa é calculada sobre todas as horas.</translation>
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
   <source>The calls' coordinates are not degrees, and were read as {crs}, in which they fall in the districts.</source>
   <translation>As coordenadas dos chamados não são graus, e foram lidas como {crs}, SRC em que caem nos bairros.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/field_choices.py" />
   <source>The calls' dates were taken from “{field}”.</source>
   <translation>As datas dos chamados foram obtidas de “{field}”.</translation>
  </message>
  <message>
   <location filename="../../core/planning/constraints.py" />
   <source>The cap on workload is {cap}. Give a share above 0 and at most 1.</source>
   <translation>O teto de ocupação é {cap}. Informe uma proporção maior que 0 e de no máximo 1.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/sites.py" />
   <source>The capacity of “{site}” in the layer “{layer}” is “{value}”. Make it a whole number of units, or leave it empty for no limit.</source>
   <translation>A capacidade de “{site}” na camada “{layer}” é “{value}”. Use um número inteiro de viaturas, ou deixe vazio para não ter limite.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/posts_panel.py" />
   <source>The card for the dispatch room is “{path}”.</source>
   <translation>O cartão para a central de regulação é “{path}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/card_output.py" />
   <source>The card for the plan “{name}” is “{path}”.</source>
   <translation>O cartão do plano “{name}” é “{path}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>The cheapest fleet found that reaches {goal} is {fleet}, at a cost of {cost}, against {today} today.</source>
   <translation>A frota mais barata encontrada que atende {goal} tem {fleet} e custa {cost}, contra {today} hoje.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>The checks find nothing in the log that the model's figures overlook.</source>
   <translation>A conferência não encontrou nada no histórico que os indicadores do modelo deixem de considerar.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/checks.py" />
   <source>The checks of the data found nothing that matters.</source>
   <translation>A conferência dos dados não encontrou nada relevante.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>The city as a whole can be served no worse with {bases} than with today's {today}.</source>
   <translation>Com {bases}, contra {today} hoje, a cidade como um todo pode ser atendida sem piora.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithm.py" />
   <source>The computer ran out of memory. Close other programs, or use fewer districts, sites or calls, or the approximate method.</source>
   <translation>O computador ficou sem memória. Feche outros programas, ou use menos bairros, locais ou chamados, ou o método aproximado.</translation>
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
   <translation>Falta o sinal de menos nas coordenadas. Ao sul e a oeste, elas são negativas.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_places.py" />
   <source>The coordinates of {count} row had lost their decimal mark, which was put back where they fall in the districts.</source>
   <translation>As coordenadas de {count} linha estavam sem o separador decimal, que foi recolocado de modo que caiam nos bairros.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_places.py" />
   <source>The coordinates of {count} row of the log could not be used.</source>
   <translation>Não foi possível usar as coordenadas de {count} linha do histórico.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_places.py" />
   <source>The coordinates of {count} rows had lost their decimal mark, which was put back where they fall in the districts.</source>
   <translation>As coordenadas de {count} linhas estavam sem o separador decimal, que foi recolocado de modo que caiam nos bairros.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_places.py" />
   <source>The coordinates of {count} rows of the log could not be used.</source>
   <translation>Não foi possível usar as coordenadas de {count} linhas do histórico.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/sharing.py" />
   <source>The copy beside its original</source>
   <translation>Cópia × original</translation>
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
   <source>The copy is over a point off for: {names}.</source>
   <translation>A cópia difere em mais de 1 p.p. em: {names}.</translation>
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
   <location filename="../../plugin/report/front_page.py" />
   <source>The cost of the units is not weighed here.</source>
   <translation>O custo das viaturas não foi considerado.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>The current plan stays best: no plan found beats it once busy units count.</source>
   <translation>O plano atual continua sendo o melhor: nenhum plano encontrado o supera quando se considera a ocupação das viaturas.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/dates.py" />
   <source>The date “{example}” does not have day and month in the order chosen, or in that of the other dates. Check “Order of dates”, and write all dates one way.</source>
   <translation>A data “{example}” não traz dia e mês na ordem escolhida ou na ordem das outras datas. Confira “Ordem das datas” e escreva todas da mesma forma.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/dates.py" />
   <source>The dates in “{field}”, such as “{example}”, can be read in more than one way. Set {control} to say which number comes first.</source>
   <translation>As datas de “{field}”, como “{example}”, podem ser lidas de mais de uma forma. Indique em {control} qual número vem primeiro.</translation>
  </message>
  <message>
   <location filename="../../core/rostering/terms.py" />
   <source>The days “{days}” cannot be read. Write them like Mon-Fri; Sat-Sun, with a semicolon between days that may have different shifts.</source>
   <translation>Não foi possível ler os dias “{days}”. Escreva-os como seg-sex; sáb-dom, com ponto e vírgula entre os dias que podem ter plantões diferentes.</translation>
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
   <source>The demand factor must be one number, or one for each district.</source>
   <translation>O fator de demanda deve ser um único número, ou um para cada bairro.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/notes.py" />
   <source>The dispatch rules never send these units: {units}.</source>
   <translation>As regras de despacho nunca enviam estas viaturas: {units}.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/notes.py" />
   <source>The dispatch rules never send this unit: {units}.</source>
   <translation>As regras de despacho nunca enviam esta viatura: {units}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/demand_sense.py" />
   <source>The districts have {people} people on {area} km², which is hard to believe.</source>
   <translation>Os bairros têm {people} habitantes em {area} km², o que é pouco plausível.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>The districts with more calls are here: {places}.</source>
   <translation>Os bairros com mais chamados ficam nestas áreas: {places}.</translation>
  </message>
  <message>
   <location filename="../../plugin/output/overwriting.py" />
   <source>The earlier “{name}” may hold scenarios or changes of yours, which the new one lacks. It was kept as “{earlier}”.</source>
   <translation>O arquivo “{name}” anterior pode ter cenários ou alterações suas que o novo não tem. Ele foi guardado como “{earlier}”.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/exact/second_choices.py" />
   <source>The exact model allows for second choices only roughly.</source>
   <translation>O modelo exato considera o envio da segunda viatura mais próxima apenas de forma aproximada.</translation>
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
   <source>The factors on the trips and the service time of the call type “{kind}” must be from 0.01 to 100.</source>
   <translation>Os fatores do deslocamento e do tempo de atendimento do tipo de chamado “{kind}” devem ficar entre 0,01 e 100.</translation>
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
   <location filename="../../core/demand/timeline.py" />
   <source>The field “{field}” has only the hour of each call, as in “{example}”, so the time from it to a unit's stamps is unknown. Choose a field with minutes, such as that of the dispatch, or leave the stamps out.</source>
   <translation>O campo “{field}” tem apenas a hora de cada chamado, como em “{example}”, e não se sabe o tempo entre ela e os horários da viatura. Escolha um campo com minutos, como o do despacho, ou deixe de fora os horários da viatura.</translation>
  </message>
  <message>
   <location filename="../../core/demand/timeline.py" />
   <source>The field “{field}” has times but no dates, as in “{example}”. Choose the field with the dates as {control}.</source>
   <translation>O campo “{field}” tem horas, mas não datas, como em “{example}”. Escolha o campo das datas em {control}.</translation>
  </message>
  <message>
   <location filename="../../core/demand/timeline.py" />
   <source>The field “{field}” is empty in {share} of the rows. If a date is written only on its day's first row, copy it down to the others; or choose another field.</source>
   <translation>O campo “{field}” está vazio em {share} das linhas. Se a data só aparece na primeira linha de cada dia, copie-a para as demais; ou escolha outro campo.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/atom_shapes.py" />
   <source>The field “{field}” of the layer “{layer}” lacks these districts: {atoms}. Add them, or choose another field.</source>
   <translation>Faltam estes bairros no campo “{field}” da camada “{layer}”: {atoms}. Adicione-os ou escolha outro campo.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_columns.py" />
   <source>The field “{field}” of “{layer}” is not used for {count} road, where it does not hold Overture's rules as JSON.</source>
   <translation>O campo “{field}” de “{layer}” não é usado em {count} via, na qual não contém as regras do Overture em JSON.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_columns.py" />
   <source>The field “{field}” of “{layer}” is not used for {count} roads, where it does not hold Overture's rules as JSON.</source>
   <translation>O campo “{field}” de “{layer}” não é usado em {count} vias, nas quais não contém as regras do Overture em JSON.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_directions.py" />
   <source>The field “{field}” of “{layer}” looks like one-way data ({values}), but is not used.</source>
   <translation>O campo “{field}” de “{layer}” parece indicar mão única ({values}), mas não é usado.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_levels.py" />
   <source>The field “{field}” of “{layer}” looks like such data ({values}). Mark those roads with yes in a bridge field or a tunnel field.</source>
   <translation>O campo “{field}” de “{layer}” parece conter esses dados ({values}). Marque essas vias com yes em um campo de ponte ou de túnel.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_directions.py" />
   <source>The fields “{first}” and “{second}” of “{layer}” both look like one-way data, and differ on {count} road. Choose one as {control}.</source>
   <translation>Os campos “{first}” e “{second}” de “{layer}” parecem indicar mão única, e divergem em {count} via. Escolha um deles em {control}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_directions.py" />
   <source>The fields “{first}” and “{second}” of “{layer}” both look like one-way data, and differ on {count} roads. Choose one as {control}.</source>
   <translation>Os campos “{first}” e “{second}” de “{layer}” parecem indicar mão única, e divergem em {count} vias. Escolha um deles em {control}.</translation>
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
   <location filename="../../ui/widgets/plan_notice.py" />
   <source>The figures and the map are of this period. A drag changes only this period.</source>
   <translation>Os indicadores e o mapa são deste período. Arrastar uma viatura altera só este período.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/observed.py" />
   <source>The figures are in doubt until the model matches the log.</source>
   <translation>Os indicadores são duvidosos enquanto o modelo não conferir com o histórico.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>The figures are simulated. By the hypercube model, {after} of calls are reached in time, against {before} today.</source>
   <translation>Os indicadores são simulados. Pelo modelo hipercubo, {after} dos chamados são atendidos no prazo, contra {before} hoje.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>The figures come from a model of the service (Larson's hypercube queueing model, 1974). It works out how often each unit is busy, and so which unit takes a call when the nearest is out, and how long the caller waits. They are averages over a long time: any one day may be better or worse.</source>
   <translation>Os indicadores vêm de um modelo do serviço (o modelo hipercubo de filas, de Larson, 1974). Ele calcula quanto tempo cada viatura fica ocupada e, a partir disso, qual atende o chamado quando a mais próxima está em atendimento e quanto o solicitante espera. São médias de longo prazo: um dia qualquer pode ser melhor ou pior.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>The figures come from a simulation, which plays calls one by one and follows each unit as it drives. Scenarios with the same demand meet the same calls, and a change that chance can explain is not counted as a gain or a loss. The figures are averages over a long time: any one day may be better or worse.</source>
   <translation>Os indicadores vêm de uma simulação, que reproduz os chamados um a um e acompanha cada viatura em seu deslocamento. Cenários com a mesma demanda recebem os mesmos chamados, e uma mudança que o acaso pode explicar não conta como ganho nem como perda. Os indicadores são médias de um longo período: um dia qualquer pode ser melhor ou pior.</translation>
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
   <translation>O filtro {filter} não funciona: {reason}. Coloque nomes de campo entre aspas duplas e textos entre aspas simples.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>The first move that helps</source>
   <translation>O primeiro que melhorar</translation>
  </message>
  <message>
   <location filename="../../core/rostering/search.py" />
   <source>The fixed lists of which unit to send cannot follow units that come and go. So all these figures, today's too, send the nearest unit of the same types.</source>
   <translation>As listas fixas de qual viatura enviar não acompanham viaturas que entram e saem. Por isso todos estes números, inclusive os de hoje, enviam a viatura mais próxima dos mesmos tipos.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/search.py" />
   <source>The fixed lists of which unit to send cannot name a new unit. So all these figures, today's too, send the nearest unit of the same types.</source>
   <translation>As listas fixas de acionamento não incluem uma viatura nova. Por isso, em todos estes indicadores, inclusive nos atuais, é enviada a viatura mais próxima dos mesmos tipos.</translation>
  </message>
  <message>
   <location filename="../../core/search/result.py" />
   <source>The fixed lists of which unit to send do not follow a unit that moves.</source>
   <translation>As listas fixas de acionamento não acompanham uma viatura remanejada.</translation>
  </message>
  <message>
   <location filename="../../core/study/format_1_notes.py" />
   <source>The fleet cannot be evaluated as it is.</source>
   <translation>Não é possível avaliar a frota como está.</translation>
  </message>
  <message>
   <location filename="../../core/trust/matching/match.py" />
   <source>The fleet cannot be taken from the log, which does not name the unit sent to most calls. Build the study again with that field.</source>
   <translation>A frota não pode ser obtida do histórico, que não informa a viatura enviada à maioria dos chamados. Crie o estudo de novo com esse campo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/search.py" />
   <source>The fleet cannot keep up with the calls where it stands, but it can if moved.</source>
   <translation>A frota não dá conta dos chamados onde está, mas dá conta se for remanejada.</translation>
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
   <source>The fleet is from the log: {units}, on duty at all hours.</source>
   <translation>A frota vem do histórico: {units}, com plantão de 24 horas.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>The fleet is from the log: {units}, with {least} to {most} on duty.</source>
   <translation>A frota vem do histórico: {units}, das quais {least} a {most} ficam de plantão.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/approximate/prefixes.py" />
   <source>The fleet is too large for the approximation. Let each call ask only its nearest units, or use the simulation.</source>
   <translation>A frota é grande demais para a aproximação. Faça cada chamado acionar só as viaturas mais próximas, ou use a simulação.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/preview.py" />
   <source>The fleet will be taken from the log.</source>
   <translation>A frota será obtida do histórico.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>The fleet without each unit</source>
   <translation>A frota sem cada viatura</translation>
  </message>
  <message>
   <location filename="../../plugin/output/export/folder.py" />
   <source>The folder also holds files of an earlier export: {names}.</source>
   <translation>A pasta também contém arquivos de uma exportação anterior: {names}.</translation>
  </message>
  <message>
   <location filename="../../ui/pages/data.py" />
   <source>The form is as the study was built. Choose the new layers, or change a setting.</source>
   <translation>O formulário mostra os dados com que o estudo foi criado. Escolha as novas camadas ou altere uma opção.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_hours.py" />
   <source>The gaps, longest first: {gaps}.</source>
   <translation>Lacunas, da maior para a menor: {gaps}.</translation>
  </message>
  <message>
   <location filename="../../core/study/refitting.py" />
   <source>The growth of districts that are gone was dropped: {names}.</source>
   <translation>O crescimento dos bairros que deixaram de existir foi descartado: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/answer.py" />
   <source>The handover is not used, because no call goes to hospital.</source>
   <translation>O tempo de passagem do caso não é usado, pois nenhum paciente é levado ao hospital.</translation>
  </message>
  <message>
   <location filename="../../core/demand/tilings.py" />
   <source>The hexagons are too small for this region. Make them larger.</source>
   <translation>Os hexágonos são pequenos demais para esta região. Aumente-os.</translation>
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
   <source>The layer of calls has the real time, type and district of each replayed call.</source>
   <translation>A camada de chamados tem o horário, o tipo e o bairro reais de cada chamado reproduzido.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/answer.py" />
   <source>The layer of calls stands on the places of real calls.</source>
   <translation>A camada de chamados usa a localização de chamados reais.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/chosen_atoms.py" />
   <source>The layer “{layer}” covers half of none of the study's districts. Check its CRS, choose larger polygons, or name the districts.</source>
   <translation>A camada “{layer}” não cobre nem metade de qualquer bairro do estudo. Confira o SRC, escolha polígonos maiores ou indique os bairros pelo nome.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/sites.py" />
   <source>The layer “{layer}” does not overlap the districts. Check that it is the right layer, and that its CRS is the one its coordinates are in.</source>
   <translation>A camada “{layer}” não se sobrepõe aos bairros. Confira se é a camada certa e se o SRC dela é aquele em que as coordenadas estão.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/recoded.py" />
   <source>The layer “{layer}” has garbled letters, as in “{example}”: its text was once read in the wrong encoding. Export it again from its source, as UTF-8.</source>
   <translation>A camada “{layer}” tem letras ilegíveis, como em “{example}”: seu texto já foi lido na codificação errada. Exporte-a novamente da origem, como UTF-8.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/districts.py" />
   <source>The layer “{layer}” has more than {limit} districts, which is the limit. Use larger districts, or select those of your region.</source>
   <translation>A camada “{layer}” tem mais de {limit} bairros, que é o limite. Use bairros maiores ou selecione os da sua região.</translation>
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
   <translation>A camada “{layer}” não tem linhas que possam ser localizadas no mapa da região. Escolha uma camada de vias e confira o SRC dela.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/point_tables.py" />
   <source>The layer “{layer}” has no points. Choose a point layer, or a table with columns named longitude and latitude.</source>
   <translation>A camada “{layer}” não tem pontos. Escolha uma camada de pontos, ou uma tabela com colunas chamadas longitude e latitude.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/districts.py" />
   <source>The layer “{layer}” has no polygons. Choose a layer of districts.</source>
   <translation>A camada “{layer}” não tem polígonos. Escolha uma camada de bairros.</translation>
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
   <location filename="../../core/rostering/terms.py" />
   <source>The least number on duty</source>
   <translation>O mínimo de plantão</translation>
  </message>
  <message>
   <location filename="../../core/posting/wishes.py" />
   <source>The length of a shift must be from 1 to {most} hours.</source>
   <translation>A duração do plantão deve ser de 1 a {most} horas.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/measures.py" />
   <source>The length of {share} of the dispatches is estimated, for lack of stamps.</source>
   <translation>A duração de {share} dos despachos é estimada, por falta de horários registrados.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/ranges.py" />
   <source>The likely range is meant to hold the truth 9 times in 10. It allows for chance in the call log and, partly by judgement, for error in the model.</source>
   <translation>A faixa provável deve conter o valor real em 90% dos casos. Ela considera a variação aleatória do histórico e, em parte por estimativa, o erro do modelo.</translation>
  </message>
  <message>
   <location filename="../../core/dispatch/rule.py" />
   <source>The list of the call type “{kind}” in district “{atom}” names the unknown unit “{unit}”. Use one of: {units}.</source>
   <translation>A lista do tipo de chamado “{kind}” no bairro “{atom}” cita a viatura desconhecida “{unit}”. Use uma destas: {units}.</translation>
  </message>
  <message>
   <location filename="../../core/dispatch/rule.py" />
   <source>The list of the call type “{kind}” in district “{atom}” names unit “{unit}” twice. Keep one.</source>
   <translation>A lista do tipo de chamado “{kind}” no bairro “{atom}” cita a viatura “{unit}” duas vezes. Mantenha uma.</translation>
  </message>
  <message>
   <location filename="../../plugin/layout/card_page.py" />
   <source>The lists do not fit on one page. Make them with fewer posts.</source>
   <translation>As listas não cabem em uma página. Faça-as com menos pontos.</translation>
  </message>
  <message>
   <location filename="../../core/trust/matching/match.py" />
   <source>The log cannot be matched: it must say when units arrived or came free, to {minutes} minutes or better, for at least {count} calls. Build the study again with those fields, or with a longer log.</source>
   <translation>Não é possível ajustar ao histórico: ele deve informar quando as viaturas chegaram ou foram liberadas, com precisão de {minutes} minutos ou melhor, em pelo menos {count} chamados. Crie o estudo de novo com esses campos ou com um histórico mais longo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/data_notes.py" />
   <source>The log cannot tell how a trip's time grows with its length, so that is assumed from the road speeds. Gains from moves are less sure than today's figures.</source>
   <translation>O histórico não mostra como o tempo de deslocamento cresce com a distância; isso é presumido a partir da velocidade das vias. O ganho dos remanejamentos é mais incerto do que os indicadores atuais.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/observed.py" />
   <source>The log describes today's service, not this scenario.</source>
   <translation>O histórico descreve o serviço atual, não este cenário.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_hours.py" />
   <source>The log does not cover every day of the week, so its rates may not be typical.</source>
   <translation>O histórico não cobre todos os dias da semana, então as taxas podem não ser representativas.</translation>
  </message>
  <message>
   <location filename="../../core/trust/backtest.py" />
   <source>The log does not say what happened. Build the study again with its fields for the unit sent and the times of dispatch, arrival and becoming free.</source>
   <translation>O histórico não diz o que aconteceu. Crie o estudo de novo com os campos da viatura enviada e das horas de despacho, chegada e liberação.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>The log does not say when units set off, so trips now include turn-out.</source>
   <translation>O histórico não diz quando as viaturas saíram, por isso o deslocamento passa a incluir a mobilização.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/data_notes.py" />
   <source>The log does not show where units wait, so their present posts are assumed: the stations that suit the calls best.</source>
   <translation>O histórico não mostra onde as viaturas aguardam, por isso presume-se que fiquem hoje nas bases mais convenientes para os chamados.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/data_notes.py" />
   <source>The log does not show where {count} unit waits, so it is assumed to be at the station that suits the calls best.</source>
   <translation>O histórico não mostra onde {count} viatura aguarda, por isso presume-se que ela fique na base mais conveniente para os chamados.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/data_notes.py" />
   <source>The log does not show where {count} units wait, so they are assumed to be at the stations that suit the calls best.</source>
   <translation>O histórico não mostra onde {count} viaturas aguardam, por isso presume-se que fiquem nas bases mais convenientes para os chamados.</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/verdict.py" />
   <source>The log does not tell</source>
   <translation>O histórico não informa</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_hours.py" />
   <source>The log has gaps or samples only some days, so rates use the {hours} hours that it covers.</source>
   <translation>O histórico tem lacunas ou traz só alguns dias, por isso as taxas usam as {hours} horas que ele cobre.</translation>
  </message>
  <message>
   <location filename="../../core/demand/demand.py" />
   <source>The log has no calls from {first} to {last}. Choose days from {start} to {end}.</source>
   <translation>O histórico não tem chamados de {first} a {last}. Escolha dias de {start} a {end}.</translation>
  </message>
  <message>
   <location filename="../../core/trust/matching/fleet.py" />
   <source>The log has no unit of the types that the call type “{kind}” asks for. Its types are: {types}. Change the rules, or build the study with the log's field of unit types.</source>
   <translation>O histórico não tem viatura dos tipos que os chamados “{kind}” exigem. Os tipos do histórico são: {types}. Altere as regras ou crie o estudo com o campo de tipos de viatura do histórico.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/observed.py" />
   <source>The log has too few calls to tell whether the model agrees with it.</source>
   <translation>O histórico tem poucos chamados para dizer se o modelo confere com ele.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/demand_sense.py" />
   <source>The log has {rate} calls a year per 1,000 people ({calls} a day for {people}), where {low} to {high} is believable.</source>
   <translation>O histórico tem {rate} chamados por ano a cada 1.000 habitantes ({calls} por dia para {people}), quando o plausível é de {low} a {high}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/update.py" />
   <source>The log is of another length than before, so {control} was emptied.</source>
   <translation>O histórico tem duração diferente da anterior, por isso o campo {control} foi limpo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>The log is too short, or tells too little, to test any assumption.</source>
   <translation>O histórico é curto ou incompleto demais para testar qualquer premissa.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_hours.py" />
   <source>The log never has calls in these hours of the day: {hours}. Rates are for the other hours.</source>
   <translation>O histórico não tem nenhum chamado nestas horas do dia: {hours}. As taxas valem para as outras horas.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_hours.py" />
   <source>The log never has calls in these hours of the day: {hours}. They were counted as observed.</source>
   <translation>O histórico não tem nenhum chamado nestas horas do dia: {hours}. Elas foram contadas como observadas.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/update.py" />
   <source>The log tells when units are on duty, and the scenarios now have those hours.</source>
   <translation>O histórico indica quando as viaturas estão de plantão, e os cenários passam a ter esses horários.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/observed.py" />
   <source>The log times only calls that were reached, so the model's figures beside it are for such calls too.</source>
   <translation>O histórico só tem os tempos dos chamados atendidos; por isso, os indicadores do modelo comparados com ele também são desses chamados.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/answer.py" />
   <source>The log's calls were replayed, so the margin is for those days alone.</source>
   <translation>Os chamados do histórico foram reproduzidos, por isso a margem vale só para aqueles dias.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/demand_sense.py" />
   <source>The log's ids make {count} call of {rows} rows, or {ratio} rows a call. If so many units are not sent, demand is too low.</source>
   <translation>Pelo número do chamado, {rows} linhas do histórico formam {count} chamado, ou {ratio} linhas por chamado. Se não são enviadas tantas viaturas, a demanda está subestimada.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/demand_sense.py" />
   <source>The log's ids make {count} calls of {rows} rows, or {ratio} rows a call. If so many units are not sent, demand is too low.</source>
   <translation>Pelo número do chamado, {rows} linhas do histórico formam {count} chamados, ou {ratio} linhas por chamado. Se não são enviadas tantas viaturas, a demanda está subestimada.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/calls.py" />
   <source>The log's times are marked UTC and were taken as written, so the peak and the night may be at the wrong hours.</source>
   <translation>Os horários do histórico estão marcados como UTC e foram usados como estão, por isso o pico e a madrugada podem cair nas horas erradas.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/calls.py" />
   <source>The log's times are marked UTC, but look like local times and were taken as such.</source>
   <translation>Os horários do histórico estão marcados como UTC, mas parecem horários locais e foram tratados assim.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/totals.py" />
   <source>The log's {count} row gives {calls} in {days}, or {rate} a day.</source>
   <translation>O histórico tem {count} linha, que corresponde a {calls} em {days}, ou {rate} por dia.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/totals.py" />
   <source>The log's {count} rows give {calls} in {days}, or {rate} a day.</source>
   <translation>O histórico tem {count} linhas, que correspondem a {calls} em {days}, ou {rate} por dia.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>The logged trips took {logged} min on average; the study gave {before} min for them, and now gives {after} min.</source>
   <translation>No histórico, o deslocamento levou {logged} min em média; o estudo indicava {before} min e agora indica {after} min.</translation>
  </message>
  <message>
   <location filename="../../core/posting/wishes.py" />
   <source>The longest move must be a number of minutes above 0.</source>
   <translation>A mudança de ponto mais longa deve ser um número de minutos acima de 0.</translation>
  </message>
  <message>
   <location filename="../../core/move_up.py" />
   <source>The longest move must be zero minutes or more.</source>
   <translation>O reposicionamento mais longo deve ser de zero minuto ou mais.</translation>
  </message>
  <message>
   <location filename="../../core/posting/search.py" />
   <source>The longest move, {limit} min, is shorter than the drive between the two nearest posts, about {minutes} min. Allow longer moves, or offer more sites.</source>
   <translation>A mudança de ponto mais longa, {limit} min, é mais curta que o deslocamento entre os dois pontos de espera mais próximos, cerca de {minutes} min. Permita mudanças mais longas, ou ofereça mais locais.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The longest travel time</source>
   <translation>O maior tempo de deslocamento</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/answer.py" />
   <source>The map has the calls of one run only, which lasts {count} day.</source>
   <translation>O mapa tem os chamados de uma só replicação, que dura {count} dia.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/answer.py" />
   <source>The map has the calls of one run only, which lasts {count} days.</source>
   <translation>O mapa tem os chamados de uma só replicação, que dura {count} dias.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>The map is for {calls}.</source>
   <translation>O mapa considera {calls}.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/log_panel.py" />
   <source>The map shows</source>
   <translation>O mapa mostra</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>The map shows its moves only for comparison.</source>
   <translation>O mapa mostra os seus remanejamentos apenas para comparação.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/comparison.py" />
   <source>The map shows “{name}” against “{baseline}”.</source>
   <translation>O mapa compara “{name}” com “{baseline}”.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/conditions_panel.py" />
   <source>The mean rate is the published method. It flatters a service with busy hours.</source>
   <translation>A taxa média é o método da literatura. Em um serviço com horários de pico, o resultado sai melhor do que a realidade.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_stages.py" />
   <source>The means that rest on it are wrong unless those rows are typical.</source>
   <translation>As médias que dependem dele estão erradas, a menos que essas linhas sejam representativas.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/log_panel.py" />
   <source>The model</source>
   <translation>O modelo</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/log_panel.py" />
   <source>The model against the log</source>
   <translation>Modelo × histórico</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/figures.py" />
   <source>The model behind the other answers agrees, to 2 points in the shares and 5% in the times.</source>
   <translation>O modelo usado nas outras respostas confere, com diferença de até 2 p.p. nas proporções e 5% nos tempos.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/answer.py" />
   <source>The model behind the other answers gives no figures here. {problem}</source>
   <translation>O modelo usado nas outras respostas não fornece indicadores neste caso. {problem}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/figures.py" />
   <source>The model behind the other answers is over 2 points or 5% off in: {figures}. Go by the simulation for these.</source>
   <translation>O modelo usado nas outras respostas difere em mais de 2 p.p. ou 5% nestes indicadores: {figures}. Para eles, vale a simulação.</translation>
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
   <source>The model fails: its trips hardly grow with distance, so it cannot tell a good place for a unit from a bad one. Match the log with all that it tells, and check the units' stations.</source>
   <translation>O modelo foi reprovado: seus deslocamentos quase não crescem com a distância, e assim ele não distingue um local bom de um ruim para uma viatura. Ajuste-o a tudo o que o histórico informa e confira as bases das viaturas.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/front_page.py" />
   <source>The model is given {share} fewer calls.</source>
   <translation>O modelo considera {share} a menos de chamados.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/front_page.py" />
   <source>The model is given {share} more calls.</source>
   <translation>O modelo considera {share} a mais de chamados.</translation>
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
   <source>The model passes for today's service: it predicted the later days of the log. What it says of moves rests on assumptions that the log could not test.</source>
   <translation>O modelo foi aprovado para o serviço atual: previu os últimos dias do histórico. O que ele diz sobre remanejamentos depende de premissas que o histórico não permite testar.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>The model passes: it predicted the later days of the log, and can tell a good place for a unit from a bad one.</source>
   <translation>O modelo foi aprovado: previu os últimos dias do histórico e distingue um local bom de um ruim para uma viatura.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/checks.py" />
   <source>The model was fitted on the log's earlier days, and then predicted the later ones.</source>
   <translation>O modelo foi ajustado aos primeiros dias do histórico e depois previu os últimos.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/checks.py" />
   <source>The model was fitted to the call log, but not tested on days that it had not seen.</source>
   <translation>O modelo foi ajustado ao histórico de chamados, mas não foi testado em dias que não entraram no ajuste.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/checks.py" />
   <source>The model was tested against the call log, and failed: it cannot tell a good place for a unit from a bad one.</source>
   <translation>O modelo foi testado com o histórico de chamados e reprovado: não distingue um local bom de um ruim para uma viatura.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/checks.py" />
   <source>The model was tested against the call log, and failed: it missed by more than chance on days that it had not seen.</source>
   <translation>O modelo foi testado com o histórico de chamados e reprovado: nos dias que não entraram no ajuste, errou mais do que o acaso explica.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/checks.py" />
   <source>The model was tested against the call log, and predicted days that it had not seen.</source>
   <translation>O modelo foi testado com o histórico de chamados e previu dias que não entraram no ajuste.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/checks.py" />
   <source>The model was tested against the call log, and predicted days that it had not seen. The log could not test what it says of moving units.</source>
   <translation>O modelo foi testado com o histórico de chamados e previu dias que não entraram no ajuste. O histórico não permite testar o que ele diz sobre remanejamentos.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/checks.py" />
   <source>The model was tested against the call log, with no verdict: the later days were unlike the earlier ones.</source>
   <translation>O modelo foi testado com o histórico de chamados, sem conclusão: os últimos dias foram diferentes dos primeiros.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/checks.py" />
   <source>The model was tested against the call log, with no verdict: the log is too short.</source>
   <translation>O modelo foi testado com o histórico de chamados, sem conclusão: o histórico é curto demais.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/checks.py" />
   <source>The model's response times were neither fitted to the call log nor tested on it.</source>
   <translation>Os tempos-resposta do modelo não foram ajustados ao histórico de chamados nem testados com ele.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/ranges.py" />
   <source>The model's travel times have not been fitted to real trips, so the likely range is a judgement of its error.</source>
   <translation>Os tempos de deslocamento do modelo não foram ajustados a deslocamentos reais, por isso a faixa provável é apenas uma estimativa do seu erro.</translation>
  </message>
  <message>
   <location filename="../../core/covering/request.py" />
   <source>The most bases and the most units counted must be whole numbers of 1 or more.</source>
   <translation>O máximo de bases e o máximo de viaturas contadas devem ser números inteiros de 1 ou mais.</translation>
  </message>
  <message>
   <location filename="../../core/posting/wishes.py" />
   <source>The most moves a shift must be a whole number of 1 or more. For no moves, choose that units return to base.</source>
   <translation>O máximo de mudanças de ponto por plantão deve ser um número inteiro, de 1 ou mais. Para não haver mudanças, escolha o retorno à base.</translation>
  </message>
  <message>
   <location filename="../../core/move_up.py" />
   <source>The most moves a shift must be zero or more.</source>
   <translation>O máximo de reposicionamentos por plantão deve ser zero ou mais.</translation>
  </message>
  <message>
   <location filename="../../core/asking.py" />
   <source>The most moves must be a whole number of 1 or more.</source>
   <translation>O máximo de remanejamentos deve ser um número inteiro de 1 ou mais.</translation>
  </message>
  <message>
   <location filename="../../core/rostering/terms.py" />
   <source>The most vehicles</source>
   <translation>O máximo de viaturas</translation>
  </message>
  <message>
   <location filename="../../plugin/report/front_page.py" />
   <source>The move-up is untested on real calls, and crews are taken to always follow it.</source>
   <translation>O reposicionamento dinâmico não foi testado com chamados reais, e presume-se que as equipes sempre o sigam.</translation>
  </message>
  <message>
   <location filename="../../core/study/move_up.py" />
   <source>The move-up of “{name}” is set aside here: these figures, and any plan, are for units that always wait at their own sites.</source>
   <translation>O reposicionamento dinâmico de “{name}” é deixado de lado aqui: estes indicadores, e qualquer plano, valem para viaturas que sempre esperam nos próprios locais.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>The nearest free unit of every choice goes, such as one advanced and one basic unit. A choice with no free unit sends none.</source>
   <translation>É enviada a viatura livre mais próxima de cada opção, por exemplo uma USA e uma USB. Uma opção sem viatura livre não envia nenhuma.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>The nearest free unit of the first choice goes; if none is free, the next.</source>
   <translation>É enviada a viatura livre mais próxima da primeira opção; se não houver, a da seguinte.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_checks.py" />
   <source>The nearest road to these places, or to points in them, is closed or cut off: {names}. Their times include up to {farthest} m in a straight line from a usable road, at {speed} km/h, which may not be possible.</source>
   <translation>A via mais próxima destes lugares, ou de pontos neles, está fechada ou isolada: {names}. Seus tempos incluem até {farthest} m em linha reta desde uma via utilizável, a {speed} km/h, o que pode ser inviável.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/study_inputs.py" />
   <source>The nearest unit is chosen</source>
   <translation>Escolha da viatura mais próxima</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/nearest_dispatch.py" />
   <source>The nearest unit of the preferred type is sent already.</source>
   <translation>Já é enviada a viatura mais próxima do tipo preferido.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/update_study.py" />
   <source>The new districts lie in another region than the study. Build a new study of them.</source>
   <translation>Os novos bairros ficam fora da região do estudo. Crie um novo estudo com eles.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/next_unit.py" />
   <source>The new unit is on duty at all hours, and the others stay where they are.</source>
   <translation>A nova viatura fica de plantão 24 horas, e as outras permanecem onde estão.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/stepper.py" />
   <source>The next period</source>
   <translation>Próximo período</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/answer_view.py" />
   <source>The next report that you write on the Review tab will have this answer.</source>
   <translation>Esta resposta entrará no próximo relatório gerado na aba Revisar.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The number of units that the call type “{kind}” needs</source>
   <translation>O número de viaturas que o tipo de chamado “{kind}” exige</translation>
  </message>
  <message>
   <location filename="../../plugin/report/places.py" />
   <source>The numbers in the tables are those on the map.</source>
   <translation>Os números das tabelas são os mesmos do mapa.</translation>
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
   <location filename="../../plugin/report/hours.py" />
   <source>The peak and the night</source>
   <translation>O pico e a madrugada</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/stepper.py" />
   <source>The period before</source>
   <translation>Período anterior</translation>
  </message>
  <message>
   <location filename="../../core/study/refitting.py" />
   <source>The period “{name}” is gone: all hours count.</source>
   <translation>O período “{name}” deixou de existir: contam todas as horas.</translation>
  </message>
  <message>
   <location filename="../../core/covering/request.py" />
   <source>The period “{name}” must last some hours and have the service's own districts, sites, call types and units.</source>
   <translation>O período “{name}” deve durar algumas horas e ter os mesmos bairros, locais, tipos de chamado e viaturas do serviço.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/periods.py" />
   <source>The period “{name}” needs one travel factor from 0.1 to 10, such as 1.2 for trips that take a fifth longer. It has “{factor}”.</source>
   <translation>O período “{name}” precisa de um único fator de deslocamento, de 0,1 a 10, como 1,2 para deslocamentos 20% mais demorados. Foi informado “{factor}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/places.py" />
   <source>The places are those of a separate map of named areas.</source>
   <translation>As áreas vêm de um mapa à parte, com seus nomes.</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>The plan of “{name}” uses sites that the study lacks: {sites}. Make the plan again.</source>
   <translation>O plano de “{name}” usa locais que o estudo não tem: {sites}. Refaça o plano.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>The plan on paper, by the model {model}: {status}.</source>
   <translation>O plano teórico, pelo modelo {model}: {status}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>The plan on the map is “{name}”.</source>
   <translation>O mapa mostra o plano “{name}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_points.py" />
   <source>The points of “{layer}” cannot be placed on the map. Check their coordinates and the layer's coordinate reference system.</source>
   <translation>Não é possível localizar os pontos de “{layer}” no mapa. Confira as coordenadas e o SRC da camada.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/demand_sense.py" />
   <source>The population has fractions of people, and is only {people} in all.</source>
   <translation>A população tem números fracionários e soma apenas {people}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/districts.py" />
   <source>The population of “{district}” is “{value}”. Make it a number of zero or more, or choose another field.</source>
   <translation>A população de “{district}” é “{value}”. Use um número igual ou maior que zero, ou escolha outro campo.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/field_choices.py" />
   <source>The population was taken from “{field}”, but may be in {others}.</source>
   <translation>A população foi obtida de “{field}”, mas pode estar em {others}.</translation>
  </message>
  <message>
   <location filename="../../plugin/layout/card_page.py" />
   <source>The posts, by the letters after their names</source>
   <translation>Os pontos, pelas letras após os nomes</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The priority of the call type “{kind}”</source>
   <translation>A prioridade do tipo de chamado “{kind}”</translation>
  </message>
  <message>
   <location filename="../../ui/pages/ask.py" />
   <source>The project no longer has the layout “{name}”.</source>
   <translation>O projeto não tem mais o layout “{name}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/front_page.py" />
   <source>The question</source>
   <translation>A pergunta</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/exact/queue_states.py" />
   <source>The queue can hold too many different sequences of calls for the exact model. Limit the queue, or use the approximation or the simulation.</source>
   <translation>A fila admite um número de sequências de chamados grande demais para o modelo exato. Limite a fila, ou use a aproximação ou a simulação.</translation>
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
   <source>The queue is so long that it may not have settled in this run. Real waits may be much longer than these figures and their intervals say.</source>
   <translation>A fila é tão longa que pode não ter se estabilizado nesta execução. As esperas reais podem ser bem maiores do que mostram estes indicadores e seus intervalos.</translation>
  </message>
  <message>
   <location filename="../../core/simulation/replication.py" />
   <source>The queue keeps growing (by {count} calls in one run), so the units cannot keep up, or only just. Add units, shorten the service time or limit the queue.</source>
   <translation>A fila não para de crescer ({count} chamados a mais em uma replicação): as viaturas não dão conta da demanda, ou estão no limite. Adicione viaturas, reduza o tempo de atendimento ou limite a fila.</translation>
  </message>
  <message>
   <location filename="../../core/weekly/pools.py" />
   <source>The queue would grow without end, or hardly ever clear: over the week, {demand} calls an hour come to units that can finish {capacity} an hour.</source>
   <translation>A fila cresceria sem fim, ou quase nunca se esvaziaria: ao longo da semana, {demand} chamados por hora chegam a viaturas que conseguem concluir {capacity} por hora.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/exact/waiting.py" />
   <source>The queue would grow without end: more urgent calls keep taking the units that other calls depend on. Add units, shorten the service time or limit the queue.</source>
   <translation>A fila cresceria sem fim: os chamados mais urgentes ocupam sempre as viaturas de que outros dependem. Adicione viaturas, reduza o tempo de atendimento ou limite a fila.</translation>
  </message>
  <message>
   <location filename="../../core/overload.py" />
   <source>The queue would grow without end: {demand} calls an hour depend on units that can finish {capacity} an hour.</source>
   <translation>A fila cresceria sem fim: {demand} chamados por hora dependem de viaturas que conseguem concluir {capacity} por hora.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/move_up.py" />
   <source>The ranges cover chance alone. They take it that crews move at once, and drive to a post as the study's travel times say.</source>
   <translation>As faixas cobrem apenas o acaso. Presumem que as equipes saem de imediato e chegam ao ponto de espera nos tempos de deslocamento do estudo.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The rate of calls</source>
   <translation>A taxa de chamados</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The rate of the call type “{kind}” in district “{atom}” is {value}. It must be zero or more.</source>
   <translation>A taxa do tipo de chamado “{kind}” no bairro “{atom}” é {value}. Ela deve ser zero ou mais.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The rates need one row for each call type and one column for each district.</source>
   <translation>As taxas precisam de uma linha por tipo de chamado e uma coluna por bairro.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/totals.py" />
   <source>The region has {districts}, and {count} station.</source>
   <translation>A região tem {districts}, e {count} base.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/totals.py" />
   <source>The region has {districts}, and {count} stations.</source>
   <translation>A região tem {districts}, e {count} bases.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/totals.py" />
   <source>The region has {districts}.</source>
   <translation>A região tem {districts}.</translation>
  </message>
  <message>
   <location filename="../../core/covering/request.py" />
   <source>The reliability must lie between 0 and 100%, the certainty from 50% to under 100%.</source>
   <translation>A confiabilidade deve estar entre 0 e 100%, e a certeza, de 50% a menos de 100%.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>The report and the layers of its maps are temporary, and go when QGIS closes. To keep them, run it again with a file name.</source>
   <translation>O relatório e as camadas de seus mapas são temporários e serão apagados ao fechar o QGIS. Para guardá-los, execute de novo com um nome de arquivo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>The report is “{path}”.</source>
   <translation>O relatório está em “{path}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/guards.py" />
   <source>The requirement for every district costs the city as a whole nothing.</source>
   <translation>A garantia por bairro não prejudica a cidade como um todo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/guards.py" />
   <source>The requirement for every district has a price: the {measure} is {value}, against {without} without it.</source>
   <translation>A garantia por bairro tem um preço: o indicador ({measure}) fica em {value}, contra {without} sem ela.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>The requirement for every district takes no further unit.</source>
   <translation>A garantia por bairro não exige nenhuma viatura a mais.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/guards.py" />
   <source>The requirement of {floor} ({measure}) is missed in one district, at {worst}: {places}.</source>
   <translation>A garantia de {floor} ({measure}) não é cumprida em um bairro, que fica com {worst}: {places}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/guards.py" />
   <source>The requirement of {floor} ({measure}) is missed in {count} districts, the worst at {worst}: {places}.</source>
   <translation>A garantia de {floor} ({measure}) não é cumprida em {count} bairros, e o pior fica com {worst}: {places}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/guards.py" />
   <source>The requirement of {floor} ({measure}) is missed, at {worst}.</source>
   <translation>A garantia de {floor} ({measure}) não é cumprida: o valor é {worst}.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The response standard must be a number of minutes above zero.</source>
   <translation>O prazo deve ser um número de minutos maior que zero.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/run.py" />
   <source>The result so far is in “{path}”.</source>
   <translation>O resultado até aqui está em “{path}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>The right type of unit must come as often and as soon as today. If less is accepted there, fewer units may do.</source>
   <translation>A viatura adequada deve chegar com a mesma frequência e rapidez de hoje. Se essa exigência for reduzida, talvez bastem menos viaturas.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_checks.py" />
   <source>The roads of “{layer}” do not overlap the districts or points to be reached: they are at least {km} km away. Choose roads of the same region, and check the layers' coordinate reference systems.</source>
   <translation>As vias de “{layer}” não se sobrepõem aos bairros ou pontos a alcançar: estão a pelo menos {km} km. Escolha vias da mesma região e confira o SRC das camadas.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_levels.py" />
   <source>The roads' data on bridges or levels is not used, so trips may turn where one road passes over another.</source>
   <translation>Os dados de pontes e níveis das vias não são usados, por isso os trajetos podem fazer conversão onde uma via passa sobre outra.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_checks.py" />
   <source>The roads' speeds were read as km/h, but look like miles per hour.</source>
   <translation>As velocidades das vias foram lidas em km/h, mas parecem estar em milhas por hora.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/service_inputs.py" />
   <source>The rule for “{kind}” has both commas and “&amp;”. Use commas for one unit from the first type that has any free, or “&amp;” for one unit of each type.</source>
   <translation>A regra de “{kind}” tem vírgulas e “&amp;”. Use vírgulas para uma viatura do primeiro tipo que tiver alguma livre, ou “&amp;” para uma viatura de cada tipo.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/service_inputs.py" />
   <source>The rule for “{kind}” has “{value}” where a number above zero belongs.</source>
   <translation>A regra de “{kind}” tem “{value}” onde deveria haver um número maior que zero.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/figures.py" />
   <source>The run is too short to tell whether the model behind the other answers agrees.</source>
   <translation>A simulação é curta demais para dizer se confere com o modelo usado nas outras respostas.</translation>
  </message>
  <message>
   <location filename="../../core/covering/best_location.py" />
   <source>The run was stopped. This is the best that it had found by then.</source>
   <translation>A execução foi interrompida. Este é o melhor resultado encontrado até então.</translation>
  </message>
  <message>
   <location filename="../../core/simulation/outcome.py" />
   <source>The run was too short for some calls to occur in these districts: {atoms}. They are left out of the maps and the overall figures.</source>
   <translation>A simulação foi curta demais para que alguns chamados ocorressem nestes bairros: {atoms}. Eles ficam fora dos mapas e dos indicadores gerais.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>The same trip takes longer on some occasions than on others.</source>
   <translation>O mesmo trajeto demora mais em algumas ocasiões do que em outras.</translation>
  </message>
  <message>
   <location filename="../../core/move_up.py" />
   <source>The scenario “{name}” has posts at sites that the study lacks: {sites}. Find its posts again, or delete the scenario.</source>
   <translation>O cenário “{name}” tem pontos de espera em locais que o estudo não tem: {sites}. Procure os pontos de espera de novo ou exclua o cenário.</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>The scenario “{name}” has units at sites that the study lacks: {sites}. Move those units, or delete the scenario.</source>
   <translation>O cenário “{name}” tem viaturas em locais que o estudo não tem: {sites}. Remaneje essas viaturas ou exclua o cenário.</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>The scenario “{name}” was made for other call types or districts than the study has. Delete it, and make it again.</source>
   <translation>O cenário “{name}” foi feito para tipos de chamado ou bairros diferentes dos do estudo. Exclua-o e crie-o de novo.</translation>
  </message>
  <message>
   <location filename="../../core/study/what_if.py" />
   <source>The scenarios differ in their calls, period, standards or travel, so the difference is not due to the fleet alone.</source>
   <translation>Os cenários diferem em chamados, período, prazos ou deslocamento, por isso a diferença não se deve só à frota.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/comparison.py" />
   <source>The scenarios' figures come from different methods, which blurs a small change.</source>
   <translation>Os indicadores dos cenários vêm de métodos diferentes, o que pode mascarar uma diferença pequena.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>The search ended before it had tried every smaller fleet, so fewer may do.</source>
   <translation>A busca terminou antes de testar todas as frotas menores; talvez bastem menos viaturas.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>The search tried moves among the known sites, and kept the best that makes no main figure worse for the city as a whole.</source>
   <translation>A busca testou remanejamentos entre os locais conhecidos e ficou com o melhor que não piora nenhum indicador principal da cidade como um todo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/search.py" />
   <source>The search tried one arrangement of the units. A better one may exist.</source>
   <translation>A busca testou um só posicionamento das viaturas. Pode existir um melhor.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/move_up.py" />
   <source>The search tried one way to move units. A better one may exist.</source>
   <translation>A busca testou uma forma de reposicionar as viaturas. Pode existir uma melhor.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/search.py" />
   <source>The search tried {count} arrangements of the units. A better one may exist.</source>
   <translation>A busca testou {count} posicionamentos das viaturas. Pode existir um melhor.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/move_up.py" />
   <source>The search tried {count} ways to move units. A better one may exist.</source>
   <translation>A busca testou {count} formas de reposicionar as viaturas. Pode existir uma melhor.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>The search was short: it tried one placement, and a longer one may find better moves.</source>
   <translation>A busca foi curta: testou um só posicionamento, e uma busca mais longa pode encontrar remanejamentos melhores.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>The search was short: it tried {count} placements, and a longer one may find better moves.</source>
   <translation>A busca foi curta: testou {count} posicionamentos, e uma busca mais longa pode encontrar remanejamentos melhores.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>The search was stopped before it found a fleet that reaches {goal}.</source>
   <translation>A busca foi interrompida antes de encontrar uma frota que atenda {goal}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>The search was stopped before it had tried more calls.</source>
   <translation>A busca foi interrompida antes de testar uma demanda maior.</translation>
  </message>
  <message>
   <location filename="../../core/posting/result.py" />
   <source>The search was stopped. This is the best plan found by then, and it was checked on only {calls} calls.</source>
   <translation>A busca foi interrompida. Este é o melhor plano encontrado até então, e foi verificado com apenas {calls} chamados.</translation>
  </message>
  <message>
   <location filename="../../core/rostering/search.py" />
   <source>The search was stopped. This is the best plan found by then.</source>
   <translation>A busca foi interrompida. Este é o melhor plano encontrado até então.</translation>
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
   <source>The service time is not known. Set {minutes}, or choose the log's fields {dispatched} and {free}.</source>
   <translation>O tempo de atendimento é desconhecido. Preencha {minutes} ou escolha os campos {dispatched} e {free} do histórico.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The service time of unit “{unit}” cannot follow travel without travel times. Add them, or remove its travel in service.</source>
   <translation>O tempo de atendimento da viatura “{unit}” não pode variar com o trajeto sem os tempos de deslocamento. Informe-os ou remova o deslocamento incluído no atendimento.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/service_times.py" />
   <source>The service times did not settle when adjusted for travel. Untick “Service times follow travel” for the fleet, or use the simulation.</source>
   <translation>Os tempos de atendimento não convergiram ao serem ajustados aos deslocamentos. Desmarque “Atendimento varia com o trajeto” na aba Frota ou use a simulação.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/measures.py" />
   <source>The set-up time in it is assumed, for lack of stamps.</source>
   <translation>O tempo até a saída incluído nele é presumido, por falta de horários registrados.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The set-up time of the call type “{kind}” must be zero or more.</source>
   <translation>O tempo até a saída do tipo de chamado “{kind}” deve ser zero ou mais.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/file_kinds.py" />
   <source>The shapefile “{name}” lacks {parts}. Keep all its files together in one folder.</source>
   <translation>O shapefile “{name}” está sem {parts}. Mantenha todos os seus arquivos juntos na mesma pasta.</translation>
  </message>
  <message>
   <location filename="../../core/performance.py" />
   <source>The share is {share}. Give one above 0 and at most 1, such as 0.9 for the 90th percentile.</source>
   <translation>A proporção é {share}. Informe uma maior que 0 e de no máximo 1, como 0.9 para o percentil 90.</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>The share of all calls that a unit reaches within the time standard.</source>
   <translation>A proporção de todos os chamados em que a viatura chega dentro do prazo.</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>The share of calls that find no suitable unit free and wait for one. Calls that find no room in the queue are lost instead.</source>
   <translation>A proporção dos chamados que esperam na fila por não haver viatura livre que possa atendê-los. Os que não cabem na fila ficam sem atendimento.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>The share of calls that get the second nearest free unit, not the nearest.</source>
   <translation>A proporção dos chamados que recebe a segunda viatura livre mais próxima, e não a mais próxima.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/figures.py" />
   <source>The share of its hours on duty that a unit spends on calls. Stations are those of “{name}”.</source>
   <translation>A proporção das horas de plantão que cada viatura passa em atendimento. As bases são as de “{name}”.</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>The share of its time that the busiest unit spends on calls.</source>
   <translation>A proporção do tempo que a viatura mais ocupada passa em atendimento.</translation>
  </message>
  <message>
   <location filename="../../core/dispatch/rule.py" />
   <source>The share of second choices for the call type “{kind}” must be from 0 to 1.</source>
   <translation>No tipo de chamado “{kind}”, a proporção de envios da segunda viatura mais próxima deve ficar entre 0 e 1.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/observed.py" />
   <source>The share of the log's calls that a unit reached in time.</source>
   <translation>A proporção dos chamados do histórico atendidos no prazo.</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/arrivals.py" />
   <source>The shares of short and long gaps between calls are up to {share} off ({period}).</source>
   <translation>As proporções de intervalos curtos e longos entre chamados desviam em até {share} ({period}).</translation>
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
   <source>The simulation had {count} calls, so its figures vary by chance, most of all in small areas.</source>
   <translation>A simulação teve {count} chamados, então seus indicadores variam ao acaso, sobretudo em áreas pequenas.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>The sites are full at {fleet}, before the fleet reaches {goal}.</source>
   <translation>Os locais lotam com {fleet}, antes que a frota consiga atender {goal}.</translation>
  </message>
  <message>
   <location filename="../../core/study/resizing.py" />
   <source>The sites have no room for so many units of this type. Ask for fewer.</source>
   <translation>Os locais não têm vaga para tantas viaturas deste tipo. Informe um número menor.</translation>
  </message>
  <message>
   <location filename="../../core/search/feasibility.py" />
   <source>The sites that may be used have a capacity of {room} for {fleet}. Offer more sites or new stations, raise their capacity, or allow the type at more of them.</source>
   <translation>Os locais disponíveis têm capacidade de {room} para {fleet}. Ofereça mais locais ou novas bases, aumente a capacidade ou permita o tipo em mais locais.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>The smallest fleet found that reaches {goal} is today's: {fleet}.</source>
   <translation>A menor frota encontrada que atende {goal} é a atual: {fleet}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>The smallest fleet found that reaches {goal} is {fleet}, against {today} today.</source>
   <translation>A menor frota encontrada que atende {goal} tem {fleet}, contra {today} hoje.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>The smallest fleet found that reaches {goal} is {fleet}: as many as today, but placed differently.</source>
   <translation>A menor frota encontrada que atende {goal} tem {fleet}: o mesmo número de hoje, mas em outros locais.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/grid.py" />
   <source>The smallest plan found that is no worse than today's {today} has {plan}: {result}.</source>
   <translation>O menor plano encontrado que não é pior que o atual ({today}) tem {plan}: {result}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>The smallest plan found that keeps up with the calls has {bases}.</source>
   <translation>O menor plano encontrado que dá conta dos chamados tem {bases}.</translation>
  </message>
  <message>
   <location filename="../../core/controls.py" />
   <source>The speed field is in miles per hour</source>
   <translation>O campo da velocidade está em milhas por hora</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The spread of travel times</source>
   <translation>A dispersão dos tempos de deslocamento</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The spread of travel times must be zero or more.</source>
   <translation>A dispersão dos tempos de deslocamento deve ser zero ou mais.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/answer.py" />
   <source>The stages of a call were drawn from the log.</source>
   <translation>As etapas de cada chamado foram sorteadas do histórico.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The standard of the call type “{kind}” must be above zero.</source>
   <translation>O prazo do tipo de chamado “{kind}” deve ser maior que zero.</translation>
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
   <translation>O estudo ainda não pode ser criado. Veja “Prévia dos dados”.</translation>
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
   <location filename="../../ui/widgets/study_card.py" />
   <source>The study holds each call's time and place. This copy does not, and can be sent.</source>
   <translation>O estudo contém o horário e a localização de cada chamado. Esta cópia não contém, e pode ser enviada a terceiros.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>The study is again as it would be without matching the log.</source>
   <translation>O estudo voltou a ser como seria sem o ajuste ao histórico.</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/service.py" />
   <source>The study is matched to the log, so the figures include this work.</source>
   <translation>O estudo está ajustado ao histórico, por isso os indicadores já incluem esse trabalho.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/update.py" />
   <source>The study is no longer matched to its log, so its trips take the roads' times.</source>
   <translation>O estudo não está mais ajustado ao histórico, então seus deslocamentos levam os tempos das vias.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/calibrate_travel.py" />
   <source>The study is not matched to its log, so there is nothing to undo.</source>
   <translation>O estudo não está ajustado ao histórico; não há nada a desfazer.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>The study itself is not matched to the log.</source>
   <translation>O próprio estudo não está ajustado ao histórico.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/settings.py" />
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
   <location filename="../../plugin/answers/trust/match.py" />
   <source>The study was matched to the log, which has too few arrivals to compare responses.</source>
   <translation>O estudo foi ajustado ao histórico, que tem poucas chegadas para comparar os tempos-resposta.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/update.py" />
   <source>The study was updated. Scenarios kept: {names}.</source>
   <translation>O estudo foi atualizado. Cenários mantidos: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/roads/travel_times.py" />
   <source>The study would have {atoms} districts and {sites} sites, and the limits are {most_atoms} and {most_sites}. Use larger districts or fewer candidate sites.</source>
   <translation>O estudo teria {atoms} bairros e {sites} locais, e os limites são {most_atoms} e {most_sites}. Use bairros maiores ou menos locais candidatos.</translation>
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
   <location filename="../../plugin/reading/travel_table.py" />
   <source>The table lacks the times between all districts, which calls that waited need. They are estimated from straight lines at {speed} km/h.</source>
   <translation>A tabela não tem os tempos entre todos os bairros, necessários para os chamados que esperaram na fila. Eles são estimados em linha reta, a {speed} km/h.</translation>
  </message>
  <message>
   <location filename="../../core/study/refitting.py" />
   <source>The table of travel times lacks {names}, so the units that stood there are gone.</source>
   <translation>A tabela de tempos de deslocamento não tem {names}, então as viaturas que ficavam ali foram retiradas.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/grid.py" />
   <source>The table “Plans compared” names them.</source>
   <translation>Elas estão na tabela “Planos comparados”.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
   <source>The table “Roster” has a row for each shift, with its vehicle and site. It does not assign people, or allow for their breaks, rest days and leave.</source>
   <translation>A tabela “Escala” tem uma linha para cada plantão, com sua viatura e seu local. Ela não designa pessoas nem considera intervalos, folgas e férias.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/travel_speeds.py" />
   <source>The table's travel times mean a speed of {speed} km/h in a straight line: {trip} takes {minutes} minutes for {km} km.</source>
   <translation>Os tempos da tabela implicam uma velocidade de {speed} km/h em linha reta: {trip} leva {minutes} minutos para {km} km.</translation>
  </message>
  <message>
   <location filename="../../core/rostering/terms.py" />
   <source>The target must be a share of the calls above 0 and below 100%.</source>
   <translation>A meta deve ser uma parcela dos chamados acima de 0 e abaixo de 100%.</translation>
  </message>
  <message>
   <location filename="../../core/search/target.py" />
   <source>The target must lie above 0% and below 100% of the calls.</source>
   <translation>A meta deve ficar acima de 0% e abaixo de 100% dos chamados.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>The target was not met.</source>
   <translation>A meta não foi cumprida.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/code_pages.py" />
   <source>The text of “{name}” was taken to be in the encoding {encoding}, which gives “{word}”. If that is wrong, save the file as UTF-8, or add it to the project and set its encoding in Layer Properties › Source.</source>
   <translation>O texto de “{name}” foi lido na codificação {encoding}, o que resulta em “{word}”. Se estiver errado, salve o arquivo como UTF-8, ou adicione-o ao projeto e defina a codificação em Propriedades da camada › Fonte.</translation>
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
   <location filename="../../plugin/report/method.py" />
   <source>The times of trips and of the work on a call were fitted to the call log.</source>
   <translation>Os tempos de deslocamento e de trabalho em cada chamado foram ajustados ao histórico.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The travel in the service time of unit “{unit}” must be zero or more, and less than that service time.</source>
   <translation>O deslocamento incluído no tempo de atendimento da viatura “{unit}” deve ser zero ou mais, e menor que esse tempo.</translation>
  </message>
  <message>
   <location filename="../../core/dispatch/rule.py" />
   <source>The travel limit of the call type “{kind}” must be zero or more.</source>
   <translation>O deslocamento máximo do tipo de chamado “{kind}” deve ser zero ou mais.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The travel time from “{origin}” to “{atom}” is {value}. It must be zero or more.</source>
   <translation>O tempo de deslocamento de “{origin}” a “{atom}” é {value}. Ele deve ser zero ou mais.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/travel_layout.py" />
   <source>The travel times in “{name}” were not found among its columns ({columns}). Give it the columns origin, destination and minutes, or a row for each site and a column for each district.</source>
   <translation>Os tempos de deslocamento não foram encontrados entre as colunas de “{name}” ({columns}). Use as colunas origem, destino e minutos, ou uma linha por local e uma coluna por bairro.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>The travel times need one row for each site and one column for each district.</source>
   <translation>Os tempos de deslocamento precisam de uma linha por local e uma coluna por bairro.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/unit_stations.py" />
   <source>The trips of these units seem to start at another station than their name or your table says: {units}.</source>
   <translation>Estas viaturas parecem sair de uma base diferente da que o nome delas ou a sua tabela indica: {units}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/answer.py" />
   <source>The two scenarios are the same, so nothing is compared.</source>
   <translation>Os dois cenários são iguais, por isso não há comparação.</translation>
  </message>
  <message>
   <location filename="../../core/rostering/terms.py" />
   <source>The unit-hours</source>
   <translation>As horas de viatura</translation>
  </message>
  <message>
   <location filename="../../core/rostering/terms.py" />
   <source>The unit-hours must be above 0 and at most ten times today's, and the price of a start time from 0 to 100%.</source>
   <translation>As horas de viatura devem ser maiores que 0 e no máximo dez vezes as de hoje, e o preço de um horário de início, de 0 a 100%.</translation>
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
   <location filename="../../core/covering/infeasible.py" />
   <source>The units are too busy for this model to count any call.</source>
   <translation>As viaturas estão ocupadas demais para que este modelo considere algum chamado coberto.</translation>
  </message>
  <message>
   <location filename="../../core/search/feasibility.py" />
   <source>The units compete for too few places at the sites that take their types. Offer more sites, raise their capacity, or unpin units.</source>
   <translation>As viaturas disputam poucas vagas nos locais que aceitam seus tipos. Ofereça mais locais, aumente a capacidade deles ou desafixe viaturas.</translation>
  </message>
  <message>
   <location filename="../../core/weekly/model.py" />
   <source>The units follow a plan by period. Workloads are shares of their hours on duty.</source>
   <translation>As viaturas seguem um plano por período. A ocupação é calculada sobre as horas de plantão de cada uma.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/site_inputs.py" />
   <source>The units of “{site}” in the layer “{layer}” are given as “{value}”. Write a number, or types such as “USA, 2 USB”.</source>
   <translation>As viaturas de “{site}” na camada “{layer}” constam como “{value}”. Escreva um número, ou tipos como “USA, 2 USB”.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/changes.py" />
   <source>The units stand at the same sites in both.</source>
   <translation>As viaturas ficam nos mesmos locais nos dois.</translation>
  </message>
  <message>
   <location filename="../../core/study/refitting.py" />
   <source>The units that are left cannot serve all calls. The baseline takes the new fleet, and any other scenario is dropped.</source>
   <translation>As viaturas restantes não podem atender todos os chamados. A referência recebe a nova frota, e qualquer outro cenário é descartado.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/data_notes.py" />
   <source>The usual rule was assumed: advanced calls come first and get an advanced unit, or else a basic one; basic calls get basic units only.</source>
   <translation>Foi adotada a regra usual: chamados de suporte avançado têm prioridade e recebem uma viatura avançada ou, na falta dela, uma básica; os de suporte básico recebem só as básicas.</translation>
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
   <location filename="../../plugin/report/places.py" />
   <source>The worst served, {name}, goes from {before} to {after}.</source>
   <translation>A área mais mal atendida, {name}, passa de {before} para {after}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/zones.py" />
   <source>The zones leave out part of the region, with few calls or none.</source>
   <translation>As zonas deixam de fora uma parte da região, com poucos chamados ou nenhum.</translation>
  </message>
  <message>
   <location filename="../../core/performance.py" />
   <source>There are figures by hour only where the hypercube model follows a study's week. Evaluate a study that has a call log, shifts or slow periods.</source>
   <translation>Só há indicadores por hora quando o modelo hipercubo acompanha a semana de um estudo. Avalie um estudo que tenha histórico de chamados, plantões ou períodos de trânsito lento.</translation>
  </message>
  <message>
   <location filename="../../core/study/refitting.py" />
   <source>There are new districts, so lists by district gave way to the nearest unit.</source>
   <translation>Há bairros novos, então as listas por bairro deram lugar à viatura mais próxima.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>There are no call types. Add at least one.</source>
   <translation>Não há tipos de chamado. Adicione pelo menos um.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_inputs.py" />
   <source>There are no calls and no people to make demand from. Choose a call log, or the field of “{layer}” that holds the population.</source>
   <translation>Não há chamados nem habitantes para estimar a demanda. Escolha um histórico de chamados ou o campo de “{layer}” com a população.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>There are no calls: every rate is zero. Check the rates and the period.</source>
   <translation>Não há chamados: todas as taxas são zero. Confira as taxas e o período.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>There are no districts. Add at least one.</source>
   <translation>Não há bairros. Adicione pelo menos um.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/observed.py" />
   <source>There are no real response times to hold the model against.</source>
   <translation>Não há tempos-resposta reais para comparar com o modelo.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>There are no units. Add at least one to the fleet.</source>
   <translation>Não há viaturas. Adicione pelo menos uma à frota.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_hours.py" />
   <source>There are too few calls to tell how long the log runs, so rates may be too high. They are over {count} hour.</source>
   <translation>Há poucos chamados para saber que intervalo o histórico cobre, e as taxas podem estar altas demais. Elas se referem a {count} hora.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_hours.py" />
   <source>There are too few calls to tell how long the log runs, so rates may be too high. They are over {count} hours.</source>
   <translation>Há poucos chamados para saber que intervalo o histórico cobre, e as taxas podem estar altas demais. Elas se referem a {count} horas.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>There are {count} further problems.</source>
   <translation>Há mais {count} problemas.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>There are {count} moves between periods in each cycle.</source>
   <translation>Há {count} realocações entre períodos em cada ciclo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/totals.py" />
   <source>There are {rate} calls a day.</source>
   <translation>São {rate} chamados por dia.</translation>
  </message>
  <message>
   <location filename="../../ui/state/session.py" />
   <source>There is a scenario “{name}” already. Choose another name.</source>
   <translation>Já existe um cenário “{name}”. Escolha outro nome.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/checks.py" />
   <source>There is no call log, so no figure could be checked against real calls.</source>
   <translation>Não há histórico de chamados, por isso nenhum indicador pôde ser conferido com chamados reais.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/observed.py" />
   <source>There is no call log. The calls, {rate} an hour, were given as figures.</source>
   <translation>Não há histórico de chamados. A demanda, de {rate} chamados por hora, foi informada em números.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/observed.py" />
   <source>There is no call log. The {rate} calls a day are estimated from where the {people} residents live, at {count} calls a year for every 1,000.</source>
   <translation>Não há histórico de chamados. Os {rate} chamados por dia são estimados a partir de onde moram os {people} habitantes, à razão de {count} chamados por ano a cada 1.000.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/figures.py" />
   <source>There is no clear difference between “{name}” and “{other}” in the {figure} ({change}). It could be chance; more calls would narrow it down.</source>
   <translation>Não há diferença clara entre “{name}” e “{other}” em {figure} ({change}). Pode ser acaso; simular mais chamados reduziria a dúvida.</translation>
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
   <location filename="../../core/move_up.py" />
   <source>There is no move-up policy “{name}”. Use one of: {names}.</source>
   <translation>Não existe a política de reposicionamento dinâmico “{name}”. Use uma destas: {names}.</translation>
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
   <translation>Não existe a viatura “{unit}” para remanejar. Use um identificador da frota.</translation>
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
   <location filename="../../plugin/answers/nearest_dispatch.py" />
   <source>There is nothing to gain: the nearest suitable unit is sent already.</source>
   <translation>Não há o que ganhar: já é enviada a viatura mais próxima entre as que podem atender.</translation>
  </message>
  <message>
   <location filename="../../core/posting/search.py" />
   <source>There is only one site at which units may wait. Offer more, such as any district.</source>
   <translation>Há um só local onde as viaturas podem esperar. Ofereça mais, como qualquer bairro.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>There is {count} further problem.</source>
   <translation>Há mais {count} problema.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>There is {count} move between periods in each cycle.</source>
   <translation>Há {count} realocação entre períodos em cada ciclo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>There was no time to try the fleet without each of its {count} busiest units.</source>
   <translation>Não houve tempo de testar a frota sem cada uma das {count} viaturas mais ocupadas.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>There was no time to try the fleet without its busiest unit.</source>
   <translation>Não houve tempo de testar a frota sem a viatura mais ocupada.</translation>
  </message>
  <message>
   <location filename="../../plugin/dependencies.py" />
   <source>These Python packages are missing: {names}. {remedy} Then restart QGIS.</source>
   <translation>Faltam estes pacotes Python: {names}. {remedy} Depois reinicie o QGIS.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/posts.py" />
   <source>These always return to their own sites, and fill no post: {units}.</source>
   <translation>Estas sempre voltam ao próprio local, e não ocupam ponto: {units}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/observed.py" />
   <source>These are a model's figures, with no logged response times to check them against.</source>
   <translation>Estes indicadores vêm de um modelo, e não há tempos-resposta registrados para conferi-los.</translation>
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
   <location filename="../../core/study/refitting.py" />
   <source>These call types are gone, with their rules: {names}.</source>
   <translation>Estes tipos de chamado deixaram de existir, com suas regras: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/system_columns.py" />
   <source>These columns of “{name}” were not used: {unused}. The known ones are: {known}.</source>
   <translation>Estas colunas de “{name}” não foram usadas: {unused}. As conhecidas são: {known}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/districts.py" />
   <source>These districts gave ground to smaller ones that overlap them: {names}.</source>
   <translation>Estes bairros cederam área a outros menores que se sobrepõem a eles: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/districts.py" />
   <source>These districts had invalid shapes and were repaired: {names}.</source>
   <translation>Estes bairros tinham geometrias inválidas e foram corrigidos: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/districts.py" />
   <source>These districts have no population figure: {names}.</source>
   <translation>Estes bairros não têm dado de população: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/districts.py" />
   <source>These districts have no shape, or none that others do not cover, and were left out: {names}.</source>
   <translation>Estes bairros não têm geometria, ou estão totalmente cobertos por outros, e ficaram de fora: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/field_choices.py" />
   <source>These fields of the log look useful, but were not chosen: {fields}.</source>
   <translation>Estes campos do histórico parecem úteis, mas não foram escolhidos: {fields}.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/steady_state.py" />
   <source>These figures are approximate, because the exact model would take too long for this service or cannot follow its rules.</source>
   <translation>Estes indicadores são aproximados, porque o modelo exato demoraria demais para este serviço ou não consegue seguir suas regras.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/steady_state.py" />
   <source>These figures are approximate.</source>
   <translation>Estes indicadores são aproximados.</translation>
  </message>
  <message>
   <location filename="../../core/weekly/soundness.py" />
   <source>These figures are simulated, because calls often wait for the few units that may serve them, and the approximation would make their waits and travel too long.</source>
   <translation>Estes indicadores são simulados, porque os chamados esperam com frequência pelas poucas viaturas que podem atendê-los, e a aproximação exageraria as esperas e os deslocamentos.</translation>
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
   <location filename="../../core/weekly/stand_in.py" />
   <source>These figures are simulated, because the hypercube model cannot follow move-up. They vary a little by chance, most of all in small areas.</source>
   <translation>Estes indicadores são simulados, pois o modelo hipercubo não acompanha o reposicionamento dinâmico. Eles variam um pouco ao acaso, sobretudo em áreas pequenas.</translation>
  </message>
  <message>
   <location filename="../../core/search/shortage.py" />
   <source>These figures count the calls that find no unit free as lost, since a queue would grow without end.</source>
   <translation>Estes indicadores contam como não atendidos os chamados que não encontram viatura livre, pois uma fila cresceria sem fim.</translation>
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
   <source>These places are over {limit} m from a usable road: {names}. That stretch is timed at {speed} km/h.</source>
   <translation>Estes lugares ficam a mais de {limit} m de uma via utilizável: {names}. Esse trecho é calculado a {speed} km/h.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_points.py" />
   <source>These points of “{layer}” have no place and were left out: {names}.</source>
   <translation>Estes pontos de “{layer}” não têm posição e ficaram de fora: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/atom_shapes.py" />
   <source>These polygons match no district and were left out: {names}.</source>
   <translation>Estes polígonos não correspondem a nenhum bairro e ficaram de fora: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/study/refitting.py" />
   <source>These posts are no longer in the layers, and move-up goes on without them: {names}. Ask again where free units should wait.</source>
   <translation>Estes pontos de espera não estão mais nas camadas, e o reposicionamento dinâmico continua sem eles: {names}. Pergunte de novo onde as viaturas livres devem esperar.</translation>
  </message>
  <message>
   <location filename="../../plugin/output/export/folder.py" />
   <source>These results have no map, so there are no layers or images.</source>
   <translation>Estes resultados não têm mapa, por isso não há camadas nem imagens.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>These scenarios keep their own travel spread: {names}.</source>
   <translation>Estes cenários mantêm sua própria dispersão dos deslocamentos: {names}.</translation>
  </message>
  <message>
   <location filename="../../core/covering/request.py" />
   <source>These sites are both fixed and forbidden: {names}. Take them off one list.</source>
   <translation>Estes locais são obrigatórios e proibidos ao mesmo tempo: {names}. Tire-os de uma das listas.</translation>
  </message>
  <message>
   <location filename="../../core/study/refitting.py" />
   <source>These sites are no longer in the layers, and their units stay where they were: {names}. Move them if the sites have closed.</source>
   <translation>Estes locais não estão mais nas camadas, e suas viaturas ficam onde estavam: {names}. Remaneje-as se os locais fecharam.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/study.py" />
   <source>These sites are not districts, so maps omit them: {names}.</source>
   <translation>Estes locais não são bairros, por isso não aparecem nos mapas: {names}.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/duty_dialog.py" />
   <source>These units have different hours. Those of {unit} are shown, and OK gives the same to all.</source>
   <translation>Estas viaturas têm horários diferentes. O horário exibido é o de {unit}; ao clicar em OK, ele passa a valer para todas.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/plan_notice.py" />
   <source>These units move by period, and are drawn where each stands longest. Step to a period to see it, or to move units in it.</source>
   <translation>Estas viaturas são realocadas por período e aparecem onde ficam mais tempo. Escolha um período para vê-lo ou para remanejar viaturas nele.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/system_tables.py" />
   <source>These were taken for totals and left out: {names}.</source>
   <translation>Estes itens parecem totais e ficaram de fora: {names}.</translation>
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
   <location filename="../../plugin/report/changes.py" />
   <source>They are listed under “{heading}”.</source>
   <translation>A lista está em “{heading}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_hours.py" />
   <source>They are over {count} hour, from {start} to {end}.</source>
   <translation>Elas se referem a {count} hora, de {start} a {end}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_hours.py" />
   <source>They are over {count} hours, from {start} to {end}.</source>
   <translation>Elas se referem a {count} horas, de {start} a {end}.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/hours.py" />
   <source>They cannot be told apart: without the times of real calls, every hour is taken to be as busy as any other. Busier hours will be served worse than shown.</source>
   <translation>Não é possível distingui-los: sem os horários de chamados reais, considera-se que todas as horas têm o mesmo movimento. Nas horas de maior movimento, o atendimento será pior do que o indicado.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_places.py" />
   <source>They were read as {crs}, and are far from the districts. Check their CRS.</source>
   <translation>Elas foram lidas como {crs} e ficam longe dos bairros. Confira o SRC delas.</translation>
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
   <location filename="../../core/covering/best_location.py" />
   <source>This model knows no shifts: its units are on duty in all the hours planned.</source>
   <translation>Este modelo não considera plantões: as viaturas trabalham em todas as horas planejadas.</translation>
  </message>
  <message>
   <location filename="../../core/covering/times.py" />
   <source>This model needs a response standard, and the call type “{name}” has none. Give one, in minutes.</source>
   <translation>Este modelo precisa de um prazo, e o tipo de chamado “{name}” não tem. Informe o prazo, em minutos.</translation>
  </message>
  <message>
   <location filename="../../core/covering/infeasible.py" />
   <source>This model puts at most one unit of each type at a base.</source>
   <translation>Este modelo põe no máximo uma viatura de cada tipo por base.</translation>
  </message>
  <message>
   <location filename="../../core/covering/request.py" />
   <source>This question cannot keep to floors. Ask “Where should the fleet stand?”</source>
   <translation>Esta pergunta não aceita garantias mínimas. Use “Onde a frota deve ficar?”</translation>
  </message>
  <message>
   <location filename="../../core/covering/request.py" />
   <source>This question cannot limit moves, new stations or workloads. Limit the bases instead, or ask “Where should the fleet stand?”</source>
   <translation>Esta pergunta não limita remanejamentos, novas bases nem ocupação. Limite o número de bases ou use “Onde a frota deve ficar?”</translation>
  </message>
  <message>
   <location filename="../../core/trust/durations.py" />
   <source>This question needs a call log, and the study has none. Build the study again with a log of real calls.</source>
   <translation>Esta pergunta precisa de um histórico de chamados, e o estudo não tem. Crie o estudo de novo com um histórico de chamados reais.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/model_settings.py" />
   <source>This scenario's calls, against those that the study was built from.</source>
   <translation>O volume de chamados deste cenário, em relação ao usado para criar o estudo.</translation>
  </message>
  <message>
   <location filename="../../core/system.py" />
   <source>This service has no travel times, so places cannot be compared. Add them first.</source>
   <translation>Este serviço não tem tempos de deslocamento, por isso não é possível comparar locais. Adicione-os primeiro.</translation>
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
   <source>This study has no places of calls, so each district is shared among the zones by area.</source>
   <translation>Este estudo não tem a localização dos chamados, por isso cada bairro é repartido entre as zonas pela área.</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>This study holds no roads, so units can stand only at its own sites. Build it from a road layer to use any point on the map.</source>
   <translation>Este estudo não contém vias, por isso as viaturas só podem ficar nos locais dele. Crie-o com uma camada de vias para usar qualquer ponto do mapa.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
   <source>This takes {fleet}.</source>
   <translation>Isso exige {fleet}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
   <source>This takes {fleet}: with today's, other hours gain nothing.</source>
   <translation>Isso exige {fleet}: com as de hoje, outros horários não trazem ganho.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/held_inputs.py" />
   <source>This update needs “{layer}”, which is not where it was. Choose it again as {control}.</source>
   <translation>Esta atualização precisa de “{layer}”, que não está mais no mesmo lugar. Escolha essa camada de novo em {control}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/answer.py" />
   <source>This was worked out before a later change to the scenario.</source>
   <translation>Este resultado foi calculado antes da última alteração do cenário.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/places.py" />
   <source>Those served worst</source>
   <translation>As áreas mais mal atendidas</translation>
  </message>
  <message>
   <location filename="../../plugin/report/places.py" />
   <source>Those that gain most</source>
   <translation>As que mais ganham</translation>
  </message>
  <message>
   <location filename="../../plugin/report/places.py" />
   <source>Those that lose most</source>
   <translation>As que mais perdem</translation>
  </message>
  <message>
   <location filename="../../plugin/report/places.py" />
   <source>Those with very few calls are left out, to keep their callers private.</source>
   <translation>As que têm pouquíssimos chamados foram omitidas, para preservar a privacidade dos solicitantes.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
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
   <location filename="../../plugin/answers/export.py" />
   <source>Tick “Include layers of single calls” to export them.</source>
   <translation>Para exportá-las, marque “Incluir camadas de chamados individuais”.</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/service.py" />
   <source>Tick “Service times follow travel” for the fleet, or moves will be misjudged.</source>
   <translation>Marque “Atendimento varia com o trajeto” na frota, ou os remanejamentos serão mal avaliados.</translation>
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
   <location filename="../../core/controls.py" />
   <source>Time at hospital</source>
   <translation>Hora da chegada ao hospital</translation>
  </message>
  <message>
   <location filename="../../core/measures.py" />
   <source>Time busy</source>
   <translation>Ocupação</translation>
  </message>
  <message>
   <location filename="../../plugin/report/marks.py" />
   <source>Time busy, of each station's busiest unit</source>
   <translation>Ocupação da viatura mais ocupada de cada base</translation>
  </message>
  <message>
   <location filename="../../core/controls.py" />
   <source>Time dispatched</source>
   <translation>Hora do despacho</translation>
  </message>
  <message>
   <location filename="../../core/controls.py" />
   <source>Time en route</source>
   <translation>Hora da saída</translation>
  </message>
  <message>
   <location filename="../../core/controls.py" />
   <source>Time free again</source>
   <translation>Hora da liberação</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/road_sheets.py" />
   <source>Time from the nearest origin</source>
   <translation>Tempo desde a origem mais próxima</translation>
  </message>
  <message>
   <location filename="../../core/controls.py" />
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
   <location filename="../../core/controls.py" />
   <source>Time of the call</source>
   <translation>Hora do chamado</translation>
  </message>
  <message>
   <location filename="../../core/controls.py" />
   <source>Time on scene</source>
   <translation>Hora da chegada à cena</translation>
  </message>
  <message>
   <location filename="../../core/covering/contest.py" />
   <source>Time ran out before some plans were scored, so they have figures on paper only.</source>
   <translation>O tempo acabou antes da avaliação de alguns planos, que por isso só têm indicadores teóricos.</translation>
  </message>
  <message>
   <location filename="../../core/posting/result.py" />
   <source>Time ran out while the fixed placement could still be improved, which may flatter move-up.</source>
   <translation>O tempo acabou quando o posicionamento fixo ainda podia melhorar, o que pode favorecer o reposicionamento dinâmico.</translation>
  </message>
  <message>
   <location filename="../../core/rostering/search.py" />
   <source>Time ran out while the shifts were being chosen.</source>
   <translation>O tempo acabou durante a escolha dos plantões.</translation>
  </message>
  <message>
   <location filename="../../core/search/result.py" />
   <source>Time ran out while there were still moves to try.</source>
   <translation>O tempo acabou quando ainda havia remanejamentos a testar.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>Time standard</source>
   <translation>Prazo</translation>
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
   <location filename="../../plugin/answers/covering/tables.py" />
   <source>To</source>
   <translation>Para</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/field_choices.py" />
   <source>To be sure, choose it as {control}.</source>
   <translation>Para ter certeza, escolha o campo em {control}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>To compare with a per-head rule, give the population.</source>
   <translation>Para comparar com o parâmetro populacional, informe a população.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/posts.py" />
   <source>To each gap, from the top, send the nearest free unit that fills none of those posts. Do this also after a unit comes free or goes off duty.</source>
   <translation>A cada ponto vazio, de cima para baixo, mande a viatura livre mais próxima que não ocupe nenhum desses pontos. Faça isso também quando uma viatura é liberada ou sai de plantão.</translation>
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
   <source>To place the calls of “{layer}”, choose both {x} and {y}, or else {name}.</source>
   <translation>Para localizar os chamados de “{layer}”, escolha {x} e {y}, ou então {name}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/sharing.py" />
   <source>To publish them, work from a copy for sharing.</source>
   <translation>Para publicá-los, use uma cópia para compartilhar.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/additions_list.py" />
   <source>To put another answer in the report, tick “Add to the report” under it.</source>
   <translation>Para incluir outra resposta no relatório, marque “Incluir no relatório” abaixo dela.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_hours.py" />
   <source>To study a stretch of time, filter on the time field itself.</source>
   <translation>Para estudar um intervalo de tempo, filtre pelo próprio campo da hora.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/move_up_choice.py" />
   <source>To the scenario's posts</source>
   <translation>Aos pontos de espera do cenário</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_directions.py" />
   <source>To use it, give it the values yes, no and -1, and choose it as {control}.</source>
   <translation>Para usá-lo, preencha-o com yes, no e -1 e escolha-o em {control}.</translation>
  </message>
  <message>
   <location filename="../../core/study/from_system.py" />
   <source>Today</source>
   <translation>Atual</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
   <source>Today's fleet cannot keep up with the calls.</source>
   <translation>A frota de hoje não dá conta dos chamados.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>Today's fleet is about {fleet} short of even keeping up with the calls.</source>
   <translation>Só para dar conta dos chamados, a frota atual tem um déficit de cerca de {fleet}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/update.py" />
   <source>Today's fleet is still that of the earlier log. An update can also take it anew.</source>
   <translation>A frota atual ainda é a do histórico anterior. Uma atualização também pode refazê-la.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>Today's fleet keeps up with the calls, but not without {unit}.</source>
   <translation>A frota atual dá conta dos chamados, mas não sem {unit}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/update.py" />
   <source>Today's fleet was taken anew. The earlier one is “{name}”.</source>
   <translation>A frota atual foi refeita. A anterior é “{name}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/candidate_inputs.py" />
   <source>Today's stations only</source>
   <translation>Só as bases atuais</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>Today's units keep their hours on duty, and new ones work all hours.</source>
   <translation>As viaturas atuais mantêm seus horários de plantão, e as novas trabalham 24 horas.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/grid.py" />
   <source>Today's units keep their shifts. Further units work all hours, and a smaller fleet loses the last units of each type, whatever their hours.</source>
   <translation>As viaturas atuais mantêm seus plantões. As adicionais trabalham em todas as horas, e uma frota menor perde as últimas viaturas de cada tipo, quaisquer que sejam seus horários.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>Tolerated</source>
   <translation>Tolerado</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>Too far from every district</source>
   <translation>Longe demais de todos os bairros</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>Too few calls have an arrival time to compare response times.</source>
   <translation>Poucos chamados têm hora de chegada para comparar os tempos-resposta.</translation>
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
   <location filename="../../core/posting/result.py" />
   <source>Too few calls were simulated to rule out a worthwhile gain from move-up.</source>
   <translation>Foram simulados poucos chamados para descartar um ganho relevante com o reposicionamento dinâmico.</translation>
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
   <translation>Desloc.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/service.py" />
   <source>Travel (min)</source>
   <translation>Deslocamento (min)</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/service.py" />
   <source>Travel aside, the units' mean service times differ by about {share}, most of all: {units}.</source>
   <translation>Sem contar o deslocamento, o tempo médio de atendimento varia cerca de {share} entre as viaturas, sobretudo nestas: {units}.</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>Travel at most</source>
   <translation>Deslocamento máximo</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/demand_tables.py" />
   <source>Travel factor</source>
   <translation>Fator de deslocamento</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/service.py" />
   <source>Travel is a small part of the service time, or is allowed for</source>
   <translation>O deslocamento é uma parte pequena do tempo de atendimento, ou é levado em conta</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tables.py" />
   <source>Travel of the nth to arrive (min)</source>
   <translation>Deslocamento da n-ésima a chegar (min)</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/model_settings.py" />
   <source>Travel spread</source>
   <translation>Dispersão dos tempos</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/odmatrix.py" />
   <source>Travel time (min)</source>
   <translation>Tempo de deslocamento (min)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/odmatrix.py" />
   <source>Travel times</source>
   <translation>Tempos de deslocamento</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/odmatrix.py" />
   <source>Travel times between points (origin–destination matrix)</source>
   <translation>Tempos de deslocamento entre pontos (matriz origem–destino)</translation>
  </message>
  <message>
   <location filename="../../core/trust/trips.py" />
   <source>Travel times cannot be fitted to the log without the unit sent, and when it set off and arrived. Build the study again with those fields of the log.</source>
   <translation>Não é possível ajustar os tempos de deslocamento ao histórico sem a viatura enviada e as horas de saída e de chegada. Crie o estudo de novo com esses campos.</translation>
  </message>
  <message>
   <location filename="../../core/trust/travel_calibration.py" />
   <source>Travel times cannot be fitted to the log: its trips take no longer when the call is farther from the station. Check the stamps and the stations of the units.</source>
   <translation>Não é possível ajustar os tempos de deslocamento ao histórico: nele, o deslocamento não demora mais quando o chamado fica mais longe da base. Confira os horários e as bases das viaturas.</translation>
  </message>
  <message>
   <location filename="../../core/trust/trips.py" />
   <source>Travel times cannot be fitted to the log: that takes {least} trips from a known station, and it has {count}. Tie the units in the log to stations, or use a longer log.</source>
   <translation>Não é possível ajustar os tempos de deslocamento ao histórico: são necessários {least} deslocamentos a partir de uma base conhecida, e ele tem {count}. Associe as viaturas do histórico às bases ou use um histórico mais longo.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/travel_table.py" />
   <source>Travel times come from a table, so a district is reached in time either wholly or not at all, and units can stand only at the study's sites.</source>
   <translation>Os tempos de deslocamento vêm de uma tabela, por isso cada bairro fica inteiro dentro ou inteiro fora do prazo, e as viaturas só podem ficar nos locais do estudo.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/travel_inputs.py" />
   <source>Travel times come from the table, so the road layer is not used.</source>
   <translation>Os tempos de deslocamento vêm da tabela, por isso a camada de vias não é usada.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>Travel times fitted to the log</source>
   <translation>Tempos de deslocamento ajustados ao histórico</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>Travel times were not fitted to the log.</source>
   <translation>Os tempos de deslocamento não foram ajustados ao histórico.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>Travel to the call</source>
   <translation>Deslocamento até o chamado</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/service.py" />
   <source>Travel to the call is {share} of the service time.</source>
   <translation>O deslocamento até o chamado corresponde a {share} do tempo de atendimento.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/answer.py" />
   <source>Treat it, and a project saved with it, as you treat the log.</source>
   <translation>Trate essa camada, e o projeto salvo com ela, com o mesmo sigilo do histórico.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>Trip (min)</source>
   <translation>Deslocamento (min)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>Trip ÷ its fitted mean</source>
   <translation>Deslocamento ÷ sua média ajustada</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>Trips against road time</source>
   <translation>Deslocamento × tempo nas vias</translation>
  </message>
  <message>
   <location filename="../../core/controls.py" />
   <source>Trips by call type (empty: from the log)</source>
   <translation>Deslocamentos por tipo de chamado (vazio: do histórico)</translation>
  </message>
  <message>
   <location filename="../../plugin/report/checks.py" />
   <source>Trips follow {km} km of roads.</source>
   <translation>Os deslocamentos usam uma rede de {km} km de vias.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/data_notes.py" />
   <source>Trips from today's sites would be a large part of the service time, so that time is kept as given wherever units stand.</source>
   <translation>O deslocamento a partir dos locais atuais seria grande parte do tempo de atendimento, por isso esse tempo é mantido como informado, onde quer que as viaturas fiquem.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>Trips take</source>
   <translation>Deslocamento leva</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/answer.py" />
   <source>Trips to hospital take no time, because the study has no routed hospitals.</source>
   <translation>O transporte ao hospital é contado como instantâneo, pois o estudo não tem hospitais com rota.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>Trips used: {used}. Left out: {outliers} far off the line, and {not_back} of units that may not have been back at their station.</source>
   <translation>Deslocamentos usados: {used}. Descartados: {outliers} muito longe da reta e {not_back} de viaturas que talvez não tivessem voltado à base.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/travel_calibration.py" />
   <source>Trips vary very widely.</source>
   <translation>Os tempos de deslocamento variam demais.</translation>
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
   <location filename="../../plugin/processing/covering_inputs.py" />
   <source>Try to prove that the plan is the best on paper</source>
   <translation>Tentar provar que o plano é o melhor em teoria</translation>
  </message>
  <message>
   <location filename="../../core/posting/search.py" />
   <source>Trying DMEXCLP</source>
   <translation>Testando o DMEXCLP</translation>
  </message>
  <message>
   <location filename="../../core/search/next_unit.py" />
   <source>Trying one more unit at each site…</source>
   <translation>Testando mais uma viatura em cada local…</translation>
  </message>
  <message>
   <location filename="../../core/posting/search.py" />
   <source>Trying priority lists</source>
   <translation>Testando listas de prioridades</translation>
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
   <source>Turns districts, calls, roads and stations into a study: one GeoPackage with the call rates, travel times and today's fleet. The other algorithms work on it.

The layers may be in any coordinate systems. Read the warnings in the log: they say what was assumed, repaired or left out. The study holds no addresses.</source>
   <translation>Transforma bairros, chamados, vias e bases em um estudo: um GeoPackage com as taxas de chamados, os tempos de deslocamento e a frota atual. Os outros algoritmos trabalham sobre ele.

As camadas podem estar em qualquer SRC. Leia os avisos no log: eles dizem o que foi presumido, corrigido ou deixado de fora. O estudo não contém endereços.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>Two call types have the id “{id}”. Give each its own.</source>
   <translation>Dois tipos de chamado têm o identificador “{id}”. Dê um diferente a cada um.</translation>
  </message>
  <message>
   <location filename="../../core/input_checks.py" />
   <source>Two districts have the id “{id}”. Give each its own.</source>
   <translation>Dois bairros têm o identificador “{id}”. Dê um diferente a cada um.</translation>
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
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>Type</source>
   <translation>Tipo</translation>
  </message>
  <message>
   <location filename="../../core/controls.py" />
   <source>Type of the unit sent</source>
   <translation>Tipo da viatura enviada</translation>
  </message>
  <message>
   <location filename="../../core/naming.py" />
   <source>Type {code}</source>
   <translation>Tipo {code}</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/sites.py" />
   <source>Types allowed</source>
   <translation>Tipos permitidos</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>Uncertainty of the share in time</source>
   <translation>Incerteza da proporção no prazo</translation>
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
   <location filename="../../core/controls.py" />
   <source>Unit of that table</source>
   <translation>Unidade de tempo da tabela</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/inspector.py" />
   <source>Unit or district to look at</source>
   <translation>Viatura ou bairro a detalhar</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>Unit out of service</source>
   <translation>Viatura baixada</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/maintenance.py" />
   <source>Unit out of service (empty: the one missed least)</source>
   <translation>Viatura baixada (vazio: a que faz menos falta)</translation>
  </message>
  <message>
   <location filename="../../core/controls.py" />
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
   <location filename="../../core/naming.py" />
   <source>Unit {n}</source>
   <translation>Viatura {n}</translation>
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
   <source>Unit “{unit}” takes the call type “{kind}” at its base. Give it an at-base service rate.</source>
   <translation>A viatura “{unit}” atende o tipo de chamado “{kind}” na própria base. Informe a taxa de atendimento na base.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/roster.py" />
   <source>Unit-hours (% of today's)</source>
   <translation>Horas de viatura (% das de hoje)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
   <source>Unit-hours a week</source>
   <translation>Horas de viatura por semana</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/comparison.py" />
   <source>Units</source>
   <translation>Viaturas</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
   <source>Units and calls by hour</source>
   <translation>Unidades e chamados por hora</translation>
  </message>
  <message>
   <location filename="../../core/posting/search.py" />
   <source>Units are then hardly ever free to move up. Add units first.</source>
   <translation>Assim, as viaturas quase nunca estão livres para se reposicionar. Acrescente viaturas primeiro.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/site_inputs.py" />
   <source>Units at a station, such as 2 or “USA, 2 USB”</source>
   <translation>Viaturas na base, como 2 ou “USA, 2 USB”</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/tables.py" />
   <source>Units at each site</source>
   <translation>Viaturas em cada local</translation>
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
   <location filename="../../plugin/processing/algorithms/simulate.py" />
   <source>Units can also be diverted to more urgent calls</source>
   <translation>Viaturas também podem ser desviadas para chamados mais urgentes</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/sheets.py" />
   <source>Units left out</source>
   <translation>Viaturas de fora</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/best_moves.py" />
   <source>Units moved</source>
   <translation>Viaturas remanejadas</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/service.py" />
   <source>Units of one type take equally long</source>
   <translation>Viaturas do mesmo tipo levam o mesmo tempo</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
   <source>Units on duty</source>
   <translation>Viaturas de plantão</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/tables.py" />
   <source>Units on duty at each site, on average</source>
   <translation>Média de viaturas de plantão em cada local</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
   <source>Units on duty today</source>
   <translation>Unidades de plantão hoje</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/sheets.py" />
   <source>Units sent</source>
   <translation>Viaturas enviadas</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/unit_stations.py" />
   <source>Units that could not be tied to a station were left out: {units} ({count} of {total} dispatches).</source>
   <translation>Ficaram de fora as viaturas que não puderam ser associadas a uma base: {units} ({count} de {total} despachos).</translation>
  </message>
  <message>
   <location filename="../../core/posting/search.py" />
   <source>Units that move up keep only to the room and the unit types that the sites themselves have. Give those with the sites, and leave out the further limits.</source>
   <translation>No reposicionamento dinâmico, as viaturas respeitam apenas a capacidade e os tipos de viatura dos próprios locais. Informe-os junto com os locais e retire os outros limites.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>Units that must not move, besides those pinned (separated by commas)</source>
   <translation>Viaturas que não podem ser remanejadas, além das fixadas (separadas por vírgula)</translation>
  </message>
  <message>
   <location filename="../../ui/forms/build_form.py" />
   <source>Units there</source>
   <translation>Viaturas na base</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/activity.py" />
   <source>Units through a day</source>
   <translation>Viaturas ao longo de um dia</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/lists_dialog.py" />
   <source>Units, in the order they are asked</source>
   <translation>Viaturas, na ordem de acionamento</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/units.py" />
   <source>Units: time busy</source>
   <translation>Viaturas: ocupação</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/grid.py" />
   <source>Units: {count}</source>
   <translation>Viaturas: {count}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Units: {units}, bases: {bases}</source>
   <translation>Viaturas: {units}, bases: {bases}</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>Unknown district name</source>
   <translation>Nome de bairro desconhecido</translation>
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
   <location filename="../../plugin/answers/covering/grid.py" />
   <source>Up to {count} bases</source>
   <translation>Até {count} bases</translation>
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
   <source>Use at least {count} runs.</source>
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
   <translation>Filtro dos chamados</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/posts.py" />
   <source>Use the list for the hour, but move nobody just because the list changes.</source>
   <translation>Use a lista do horário, mas não mova ninguém só porque a lista mudou.</translation>
  </message>
  <message>
   <location filename="../../core/weekly/model.py" />
   <source>Use the simulation to see queues that carry over and the time that relocation takes.</source>
   <translation>Use a simulação para ver as filas que passam de um para outro e o tempo gasto nas realocações.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/approximate/model.py" />
   <source>Use the simulation.</source>
   <translation>Use a simulação.</translation>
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
   <translation>Valores a incluir</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/search_inputs.py" />
   <source>Variant of the search</source>
   <translation>Variante da busca</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
   <source>Vehicles</source>
   <translation>Viaturas</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/tables.py" />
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
   <translation>Aguarde o fim da tarefa em andamento ou clique em “Parar”.</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/activity.py" />
   <source>Waiting</source>
   <translation>Em espera</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/rule_editor.py" />
   <source>Waiting calls of priority 1 are served first.</source>
   <translation>Na fila, os chamados de prioridade 1 são atendidos primeiro.</translation>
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
   <location filename="../../core/rostering/worth.py" />
   <source>Weighing units against calls by hour</source>
   <translation>Comparando viaturas e chamados por hora</translation>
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
   <source>Weights by call type (others count 1)</source>
   <translation>Pesos por tipo de chamado (os demais valem 1)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>Well placed, {fleet} reach {share} of calls in time.</source>
   <translation>Bem posicionada, uma frota de {fleet} atende {share} dos chamados no prazo.</translation>
  </message>
  <message>
   <location filename="../../core/localities.py" />
   <source>West of {station}</source>
   <translation>A oeste de {station}</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/best_moves.py" />
   <source>What are the best few moves?</source>
   <translation>Quais remanejamentos rendem mais?</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>What became of each row of the log</source>
   <translation>Destino de cada linha do histórico</translation>
  </message>
  <message>
   <location filename="../../plugin/output/rescue.py" />
   <source>What could not be saved is in a copy of the study, “{path}”.</source>
   <translation>O que não pôde ser salvo está em uma cópia do estudo, “{path}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/nearest_dispatch.py" />
   <source>What does sending the nearest unit gain?</source>
   <translation>O que se ganha enviando a viatura mais próxima?</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>What each figure means</source>
   <translation>O que cada indicador significa</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/best_moves.py" />
   <source>What each move gains</source>
   <translation>O ganho de cada remanejamento</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/guards.py" />
   <source>What gets worse: {setbacks}.</source>
   <translation>O que piora: {setbacks}.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/observed.py" />
   <source>What happened</source>
   <translation>O que ocorreu</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/observed.py" />
   <source>What happened with today's service</source>
   <translation>O que de fato ocorreu no serviço atual</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/figures.py" />
   <source>What happened with today's service, in the log's {calls} calls with an arrival.</source>
   <translation>O que de fato ocorreu no serviço atual, nos {calls} chamados do histórico com chegada registrada.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/log_panel.py" />
   <source>What happened, from the log</source>
   <translation>O que ocorreu, segundo o histórico</translation>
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
   <location filename="../../plugin/answers/roster.py" />
   <source>What it takes</source>
   <translation>O que é preciso</translation>
  </message>
  <message>
   <location filename="../../plugin/report/front_page.py" />
   <source>What the log shows</source>
   <translation>O que o histórico mostra</translation>
  </message>
  <message>
   <location filename="../../plugin/report/front_page.py" />
   <source>What the model says of “{name}”</source>
   <translation>O que o modelo diz sobre “{name}”</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>What the service time goes on</source>
   <translation>Composição do tempo de atendimento</translation>
  </message>
  <message>
   <location filename="../../plugin/report/front_page.py" />
   <source>What the simulation says of “{name}”</source>
   <translation>O que a simulação diz de “{name}”</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/covering_inputs.py" />
   <source>What to aim for</source>
   <translation>Objetivo</translation>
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
   <location filename="../../plugin/answers/trust/match.py" />
   <source>What was fitted</source>
   <translation>O que foi ajustado</translation>
  </message>
  <message>
   <location filename="../../ui/forms/preview_panel.py" />
   <source>What will be read</source>
   <translation>Prévia dos dados</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/tables.py" />
   <source>When</source>
   <translation>Quando</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/roster.py" />
   <source>When should crews work?</source>
   <translation>Quando as equipes devem trabalhar?</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/evaluation.py" />
   <source>Where a response takes longest: {names}.</source>
   <translation>Onde o tempo-resposta é maior: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/next_unit.py" />
   <source>Where does the next unit help most?</source>
   <translation>Onde a próxima viatura ajuda mais?</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/evaluation.py" />
   <source>Where fewest calls are reached in time: {names}.</source>
   <translation>Onde menos chamados são atendidos no prazo: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/move_up.py" />
   <source>Where free units wait</source>
   <translation>Onde as viaturas livres esperam</translation>
  </message>
  <message>
   <location filename="../../plugin/report/waiting.py" />
   <source>Where free units wait in “{name}”</source>
   <translation>Onde as viaturas livres esperam em “{name}”</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/move_up.py" />
   <source>Where should free units wait?</source>
   <translation>Onde as viaturas livres devem esperar?</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/optimize.py" />
   <source>Where should the fleet stand?</source>
   <translation>Onde a frota deve ficar?</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>Where the log has service and set-up times, they took the place of those you gave.</source>
   <translation>Onde o histórico traz o tempo de atendimento e o tempo até a saída, eles substituíram os que você informou.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/observed.py" />
   <source>Where the model of “{name}” has a higher or lower share than the log. Only gaps that matter and are beyond chance are coloured; one district in twenty may be so by luck.</source>
   <translation>Onde o modelo de “{name}” indica proporção maior ou menor que a do histórico. Só são coloridas as diferenças relevantes que o acaso não explica; ainda assim, um bairro em cada vinte pode aparecer por acaso.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/road_inputs.py" />
   <source>Where the network needs it</source>
   <translation>Onde a rede precisar</translation>
  </message>
  <message>
   <location filename="../../plugin/report/places.py" />
   <source>Where the service is weakest</source>
   <translation>Onde o atendimento é pior</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/travel_table.py" />
   <source>Where the table has no route between two districts, the time is estimated from the straight line, at {speed} km/h.</source>
   <translation>Onde a tabela não tem rota entre dois bairros, o tempo é estimado em linha reta, a {speed} km/h.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>Where they stand</source>
   <translation>Onde estão</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Where they stand today, the units cannot keep up.</source>
   <translation>Onde estão hoje, as viaturas não dão conta dos chamados.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/candidate_inputs.py" />
   <source>Where units may stand</source>
   <translation>Onde as viaturas podem ficar</translation>
  </message>
  <message>
   <location filename="../../plugin/report/tables.py" />
   <source>Which</source>
   <translation>Quais</translation>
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
   <location filename="../../plugin/report/method.py" />
   <source>Which unit is sent</source>
   <translation>Qual viatura é enviada</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tables.py" />
   <source>Which units go together</source>
   <translation>Viaturas que saem juntas</translation>
  </message>
  <message>
   <location filename="../../plugin/report/places.py" />
   <source>Who gains and who loses</source>
   <translation>Quem ganha e quem perde</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>Who is sent</source>
   <translation>Viatura enviada</translation>
  </message>
  <message>
   <location filename="../../core/controls.py" />
   <source>Who is sent to each call type</source>
   <translation>Viaturas enviadas a cada tipo de chamado</translation>
  </message>
  <message>
   <location filename="../../plugin/report/places.py" />
   <source>Who is served worst</source>
   <translation>Quem é mais mal atendido</translation>
  </message>
  <message>
   <location filename="../../plugin/report/places.py" />
   <source>Who loses</source>
   <translation>Quem perde</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/tables.py" />
   <source>Who serves each district</source>
   <translation>Quem atende cada bairro</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Width of a hexagon (m)</source>
   <translation>Largura do hexágono (m)</translation>
  </message>
  <message>
   <location filename="../../core/rostering/search.py" />
   <source>With a longer time limit, the search may do better.</source>
   <translation>Com um limite de tempo maior, a busca pode encontrar algo melhor.</translation>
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
   <location filename="../../plugin/answers/covering/sheets.py" />
   <source>With busy units</source>
   <translation>Considerando a ocupação</translation>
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
   <location filename="../../core/search/feasibility.py" />
   <source>With new stations limited to {most}, no room was found for the units that today's stations cannot hold. Allow more new stations, or raise the capacities.</source>
   <translation>Com o limite de novas bases em {most}, não foi encontrada vaga para as viaturas que não cabem nas bases atuais. Permita mais bases novas ou aumente a capacidade.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_inputs.py" />
   <source>With no call log, demand comes from the field “{field}”.</source>
   <translation>Sem histórico de chamados, a demanda vem do campo “{field}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_inputs.py" />
   <source>With no call log, periods differ only in their travel times.</source>
   <translation>Sem histórico de chamados, os períodos só diferem nos tempos de deslocamento.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_inputs.py" />
   <source>With no call log, {rate} calls a year per 1,000 people were assumed. How busy the units are depends on this.</source>
   <translation>Sem histórico de chamados, foram presumidos {rate} chamados por ano a cada 1.000 habitantes. A ocupação das viaturas depende disso.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/grid.py" />
   <source>With no fewer units or bases, some of the plans found lose to the current one. So these figures understate what each fleet can do.</source>
   <translation>Alguns planos encontrados ficam piores que o atual, mesmo sem ter menos viaturas nem menos bases. Estes indicadores, portanto, subestimam o que cada frota pode fazer.</translation>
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
   <location filename="../../plugin/answers/move_up.py" />
   <source>With plain DMEXCLP, the published rule, at the best busy fraction tried, {q}, {result}.</source>
   <translation>Com o DMEXCLP simples, a regra publicada, na melhor taxa de ocupação testada, {q}, {result}.</translation>
  </message>
  <message>
   <location filename="../../core/covering/fleets.py" />
   <source>With so few units, none would be on duty for some calls. Change the shifts first.</source>
   <translation>Com tão poucas viaturas, nenhuma estaria de plantão para alguns chamados. Altere antes os plantões.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/move_up.py" />
   <source>With the best list, which works on paper, {result}.</source>
   <translation>Com a melhor lista, que funciona no papel, {result}.</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/approximate/model.py" />
   <source>With the calls that they back up, these units get about as many calls as they can finish, or more: {units}. Add units, shorten the service time or limit the queue.</source>
   <translation>Com os chamados que atendem como apoio, estas viaturas recebem quase tantos chamados quanto conseguem concluir, ou mais: {units}. Adicione viaturas, reduza o tempo de atendimento ou limite a fila.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/study.py" />
   <source>With the fleet that the study was built with, a trip takes {modelled} min in the model but {logged} min in the log, so response times and workloads are off too.</source>
   <translation>Com a frota usada ao criar o estudo, o deslocamento leva {modelled} min no modelo, mas {logged} min no histórico; assim, o tempo-resposta e a ocupação também estão errados.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
   <source>With the new shifts</source>
   <translation>Com a nova escala</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/service_times.py" />
   <source>With the travel from these sites, a call keeps a unit busy for {minutes} minutes on average (measured: {measured}).</source>
   <translation>Com os deslocamentos a partir destes locais, um chamado ocupa uma viatura por {minutes} minutos, em média (medido: {measured}).</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>With the units where they stand</source>
   <translation>Com as viaturas onde estão</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>With today's calls, moving one unit</source>
   <translation>Com a demanda atual, remanejar uma viatura</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>With today's calls, moving {count} units</source>
   <translation>Com a demanda atual, remanejar {count} viaturas</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>With {calls}, even hundreds of units more could not keep up.</source>
   <translation>Com {calls}, nem centenas de viaturas a mais dariam conta.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>With {calls}, the fleet cannot keep up: it is about {fleet} short.</source>
   <translation>Com {calls}, a frota não dá conta: o déficit é de cerca de {fleet}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>With {calls}, the fleet keeps up only if units move.</source>
   <translation>Com {calls}, a frota só dá conta se houver remanejamento.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>With {fleet}, the calls reached in time are, by type: {shares}.</source>
   <translation>Com {fleet}, os chamados atendidos no prazo são, por tipo: {shares}.</translation>
  </message>
  <message>
   <location filename="../../core/simulation/replication.py" />
   <source>With {rate} calls an hour and a service time of {minutes} min, the simulation would take too long to settle. Check the rates, the demand factor and the service times.</source>
   <translation>Com {rate} chamados por hora e tempo de atendimento de {minutes} min, a simulação demoraria demais para se estabilizar. Confira as taxas, o fator de demanda e os tempos de atendimento.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/district_names.py" />
   <source>With “{field}” as {control}, only {share} of the log's rows name a district.</source>
   <translation>Com “{field}” como {control}, só {share} das linhas do histórico indicam um bairro.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/tables.py" />
   <source>Withdrawn</source>
   <translation>Retiradas</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>Within {gap} of the best</source>
   <translation>A até {gap} do ótimo</translation>
  </message>
  <message>
   <location filename="../../core/search/objective.py" />
   <source>Without a response standard for “{type}”, the calls reached in time cannot be counted. Set a standard in minutes, or improve the mean response instead.</source>
   <translation>Sem um prazo para “{type}”, não é possível contar os chamados atendidos no prazo. Defina o prazo em minutos ou escolha melhorar o tempo-resposta médio.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>Without it</source>
   <translation>Sem ela</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>Without the requirement for every district, {fleet} would do.</source>
   <translation>Sem a garantia por bairro, seria suficiente ter {fleet}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/study.py" />
   <source>Without travel times there are workloads and waits, but no response times.</source>
   <translation>Sem tempos de deslocamento, é possível calcular a ocupação e a espera, mas não o tempo-resposta.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>Without {unit}</source>
   <translation>Sem {unit}</translation>
  </message>
  <message>
   <location filename="../../core/search/maintenance.py" />
   <source>Without {unit}, the other units cannot serve all the calls. Bring in a reserve unit, or let other unit types take its calls.</source>
   <translation>Sem {unit}, as outras viaturas não conseguem atender todos os chamados. Traga uma viatura reserva ou deixe outros tipos atenderem os chamados dela.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>Without {unit}, the rest moved</source>
   <translation>Sem {unit}, com remanejamento</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/demand_parameters.py" />
   <source>Work it out</source>
   <translation>Detectar</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>Work takes</source>
   <translation>Trabalho leva</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/odmatrix.py" />
   <source>Working out travel times</source>
   <translation>Calculando os tempos de deslocamento</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/evaluation.py" />
   <source>Workload by unit</source>
   <translation>Ocupação por viatura</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>Workload by unit (%)</source>
   <translation>Ocupação por viatura (%)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest_sheets.py" />
   <source>Workloads</source>
   <translation>Taxas de ocupação</translation>
  </message>
  <message>
   <location filename="../../core/trust/checks/service.py" />
   <source>Workloads and travel hardly depend on this, but long waits are about {factor} times those of exponential times. The figures allow for that, unless you choose the mean rate.</source>
   <translation>A ocupação e os deslocamentos quase não dependem disso, mas as esperas longas são cerca de {factor} vezes as de tempos exponenciais. Os indicadores levam isso em conta, a menos que você escolha a taxa média.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/evaluate.py" />
   <source>Works out how busy each unit is and how soon each district is reached, allowing for units that are already out on a call.

The output holds styled maps of coverage, response time, workload and first-choice areas, and tables of every measure. The summary names the method that was used.</source>
   <translation>Calcula a ocupação de cada viatura e o tempo-resposta em cada bairro, levando em conta as viaturas que já estão em atendimento.

A saída traz mapas prontos de cobertura, tempo-resposta, ocupação e áreas de abrangência, e tabelas de todos os indicadores. O resumo indica o método usado.</translation>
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
   <location filename="../../plugin/report/marks.py" />
   <source>Worst hit: {name}</source>
   <translation>Mais prejudicado: {name}</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/report.py" />
   <source>Write a report</source>
   <translation>Gerar relatório</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/report.py" />
   <source>Writes a PDF for someone who was not in the room: what is recommended, how sure that is and who loses, with maps, charts and the method. It is kept as a print layout that you can edit. If the districts have only codes, give named polygons, such as neighbourhoods.

A scenario is compared with the baseline. To compare others, list them with semicolons between them. For the baseline, or a list of one, a short search looks for moves; allow no moves to skip it.

The layout is added to the open project, and saved beside the PDF with its layers. The report holds no single calls.</source>
   <translation>Gera um PDF para quem não acompanhou o estudo: o que se recomenda, com que segurança e quem perde, com mapas, gráficos e o método. Ele é guardado como um layout de impressão que você pode editar. Se os bairros do estudo só têm códigos, como os setores censitários, informe polígonos com nomes.

Um cenário é comparado com a referência. Para comparar outros, liste-os separados por ponto e vírgula. Para a referência, ou uma lista de um só, uma busca curta procura remanejamentos; para dispensá-la, permita zero remanejamentos.

O layout é adicionado ao projeto aberto e salvo ao lado do PDF, com suas camadas. O relatório não contém chamados individuais.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/share_study.py" />
   <source>Writes a copy of a study that holds no single calls, and says how close its figures are to the study's.

It keeps the districts, sites, roads and scenarios, the number of calls by district and type, and the week's pattern. The places and times of calls are made up.

Evaluation, searches, simulation and reports work on the copy. Matching the log, the back-test, the checks of assumptions and replay need the original.</source>
   <translation>Grava uma cópia do estudo sem chamados individuais e informa o quanto os indicadores dela se aproximam dos originais.

A cópia mantém os bairros, locais, vias e cenários, o número de chamados por bairro e tipo, e o padrão da semana. A localização e o horário dos chamados são fictícios.

Avaliação, buscas, simulação e relatórios funcionam na cópia. O ajuste ao histórico, o teste retrospectivo, a conferência das premissas e a reprodução do histórico precisam do original.</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/export.py" />
   <source>Writes a scenario's results into a folder, in the formats that you tick. One with a list of posts also gets its card for the dispatch room.

To export what another question found instead, give the GeoPackage that it wrote. Layers of single calls are left out unless you ask for them. The file fields.csv explains each field and gives its name in the shapefiles.</source>
   <translation>Grava os resultados de um cenário em uma pasta, nos formatos que você marcar. Um cenário com lista de pontos recebe também seu cartão para a central de regulação.

Para exportar o resultado de outra pergunta, informe o GeoPackage que ela gravou. As camadas de chamados individuais só são incluídas se você pedir. O arquivo fields.csv explica cada campo e informa o nome dele nos shapefiles.</translation>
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
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>a response takes {after} on average, against {before} today</source>
   <translation>o tempo-resposta médio é de {after}, contra {before} hoje</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>a response takes {time} on average</source>
   <translation>o tempo-resposta médio é de {time}</translation>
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
   <location filename="../../plugin/answers/move_up.py" />
   <source>after calls only</source>
   <translation>só após os chamados</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/file_kinds.py" />
   <source>an office document</source>
   <translation>um documento do Office ou similar</translation>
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
   <location filename="../../plugin/answers/move_up.py" />
   <source>best fixed placement</source>
   <translation>melhor posicionamento fixo</translation>
  </message>
  <message>
   <location filename="../../core/dispatch/rule.py" />
   <source>by a list for each district</source>
   <translation>por uma lista para cada bairro</translation>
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
   <translation>pelo que seus deslocamentos indicam</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>cannot be spared</source>
   <translation>indispensável</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/posts_panel.py" />
   <source>card</source>
   <translation>cartao</translation>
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
   <location filename="../../plugin/answers/covering/grid.py" />
   <source>going from {units} to {more_units} units takes the calls reached in time from {start} to {by_units}, and allowing {more_bases} bases in place of {bases} gives {by_bases}</source>
   <translation>passar de {units} para {more_units} viaturas leva os chamados atendidos no prazo de {start} para {by_units}, e permitir {more_bases} bases em vez de {bases} leva a {by_bases}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>how many bases to have</source>
   <translation>quantas bases manter</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/effects.py" />
   <source>in time</source>
   <translation>no prazo</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/observed.py" />
   <source>it has {model} of calls reached in time, and the log {log}</source>
   <translation>ele indica {model} dos chamados atendidos no prazo, e o histórico, {log}</translation>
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
   <translation>ele indica 90% dos chamados atendidos em até {model}, e o histórico, em até {log}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/observed.py" />
   <source>its mean response is {model}, and the log's {log}</source>
   <translation>ele indica tempo-resposta médio de {model}, e o histórico, de {log}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>its type is needed</source>
   <translation>o tipo faz falta</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>its units cannot keep up with the calls</source>
   <translation>as viaturas não dão conta dos chamados</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/gains.py" />
   <source>min</source>
   <translation>min</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/ranges.py" />
   <source>minutes</source>
   <translation>minutos</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/grid.py" />
   <source>more units, or more bases</source>
   <translation>mais viaturas ou mais bases</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
   <source>more vehicles ({fleet})</source>
   <translation>mais viaturas ({fleet})</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>new bases, or relocation by period</source>
   <translation>novas bases ou realocação por período</translation>
  </message>
  <message>
   <location filename="../../ui/fleet/span_row.py" />
   <source>next day</source>
   <translation>dia seguinte</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/search.py" />
   <source>next to none</source>
   <translation>quase nada</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/headlines.py" />
   <source>no change</source>
   <translation>sem variação</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/unit_stations.py" />
   <source>no fixed station</source>
   <translation>sem base fixa</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/headlines.py" />
   <source>no time standard is set</source>
   <translation>(não há prazo definido)</translation>
  </message>
  <message>
   <location filename="../../ui/state/conditions.py" />
   <source>one list for each district</source>
   <translation>uma lista para cada bairro</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
   <source>one more vehicle</source>
   <translation>mais uma viatura</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/move_up.py" />
   <source>one move a shift</source>
   <translation>uma mudança de ponto por plantão</translation>
  </message>
  <message>
   <location filename="../../core/dispatch/rule.py" />
   <source>one of each: {types}</source>
   <translation>uma de cada: {types}</translation>
  </message>
  <message>
   <location filename="../../core/rostering/terms.py" />
   <source>one unit</source>
   <translation>uma viatura</translation>
  </message>
  <message>
   <location filename="../../core/dispatch/rule.py" />
   <source>only the first {count}</source>
   <translation>só até a {count}ª da lista</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>overloaded</source>
   <translation>sobrecarga</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>p-value</source>
   <translation>valor-p</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/move_up.py" />
   <source>plain DMEXCLP</source>
   <translation>DMEXCLP simples</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/file_kinds.py" />
   <source>plain text</source>
   <translation>texto simples</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/move_up.py" />
   <source>priority list</source>
   <translation>lista de prioridades</translation>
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
   <location filename="../../plugin/answers/ranges.py" />
   <source>seconds</source>
   <translation>segundos</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>served at the base</source>
   <translation>atendido na base</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/gains.py" />
   <source>share</source>
   <translation>proporção</translation>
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
   <location filename="../../plugin/answers/effects.py" />
   <source>the mean response time</source>
   <translation>o tempo-resposta médio</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/effects.py" />
   <source>the mean response time in the worst-served district</source>
   <translation>o tempo-resposta médio no bairro mais mal atendido</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/effects.py" />
   <source>the mean travel time</source>
   <translation>o tempo médio de deslocamento</translation>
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
   <location filename="../../plugin/answers/effects.py" />
   <source>the share of calls reached {in_time}</source>
   <translation>a proporção de chamados atendidos {in_time}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/effects.py" />
   <source>the share of calls that wait for a unit</source>
   <translation>a proporção de chamados que esperam por viatura</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/effects.py" />
   <source>the share of trips outside a unit's own area</source>
   <translation>a proporção de saídas para fora da área de abrangência</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/effects.py" />
   <source>the spread of the units' workloads</source>
   <translation>a desigualdade de ocupação entre as viaturas</translation>
  </message>
  <message>
   <location filename="../../core/naming.py" />
   <source>the unit at {site}</source>
   <translation>a viatura de {site}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/effects.py" />
   <source>the weighted mix of figures</source>
   <translation>a combinação ponderada de indicadores</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>the work takes {share} of the usual time</source>
   <translation>o trabalho leva {share} do tempo usual</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>there was no time to score it with busy units counted</source>
   <translation>não houve tempo de avaliá-lo considerando a ocupação das viaturas</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>today's calls</source>
   <translation>a demanda atual</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/move_up.py" />
   <source>today's sites</source>
   <translation>locais de hoje</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>trips by call type ({factors})</source>
   <translation>deslocamentos por tipo de chamado ({factors})</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>trips take {share} of the usual time</source>
   <translation>o deslocamento leva {share} do tempo usual</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/tables.py" />
   <source>under 1%</source>
   <translation>menos de 1%</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/gains.py" />
   <source>unit</source>
   <translation>viatura</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/move_up.py" />
   <source>up to {count} moves a shift</source>
   <translation>até {count} mudanças de ponto por plantão</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>which bases to open</source>
   <translation>quais bases abrir</translation>
  </message>
  <message>
   <location filename="../../core/dispatch/rule.py" />
   <source>within {minutes} min</source>
   <translation>(até {minutes} min)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/effects.py" />
   <source>within {time}</source>
   <translation>em até {time}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>work by call type ({factors})</source>
   <translation>trabalho por tipo de chamado ({factors})</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/effects.py" />
   <source>would barely change {figure} ({after})</source>
   <translation>quase não alteraria {figure} ({after})</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/effects.py" />
   <source>would bring {figure} to {after}</source>
   <translation>levaria {figure} a {after}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>would leave the others unable to keep up where they stand</source>
   <translation>deixaria as outras sobrecarregadas nos locais em que estão</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/effects.py" />
   <source>would lower {figure} from {before} to {after}</source>
   <translation>reduziria {figure} de {before} para {after}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/effects.py" />
   <source>would raise {figure} from {before} to {after}</source>
   <translation>aumentaria {figure} de {before} para {after}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/move_up.py" />
   <source>{action} for good, with no move-up, {effect}, which may be chance.</source>
   <translation>{action} em definitivo, sem reposicionamento dinâmico, {effect}, o que pode ser obra do acaso.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/move_up.py" />
   <source>{action} for good, with no move-up, {effect}.</source>
   <translation>{action} em definitivo, sem reposicionamento dinâmico, {effect}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/nearest_dispatch.py" />
   <source>{action} would overload the fleet.</source>
   <translation>{action} sobrecarregaria a frota.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/effects.py" />
   <source>{action} {effect}, by simulation.</source>
   <translation>{action} {effect}, segundo a simulação.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/effects.py" />
   <source>{action} {effect}.</source>
   <translation>{action} {effect}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
   <source>{action}, and new sites, {effect}; the shifts alone give {alone}.</source>
   <translation>{action}, com novos locais, {effect}; só a escala dá {alone}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>{after} of calls are reached in time, against {before} today</source>
   <translation>{after} dos chamados são atendidos no prazo, contra {before} hoje</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/right_type.py" />
   <source>{after} of {calls} calls get a unit of type {type}, against {before} before.</source>
   <translation>{after} dos chamados {calls} recebem uma viatura do tipo {type}, contra {before} antes.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/service.py" />
   <source>{calls} calls a day; mean response {minutes} min.</source>
   <translation>{calls} chamados por dia; tempo-resposta médio de {minutes} min.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/service.py" />
   <source>{calls} calls a day; {share} reached in time; mean response {minutes} min.</source>
   <translation>{calls} chamados por dia; {share} no prazo; tempo-resposta médio de {minutes} min.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/answer.py" />
   <source>{calls} calls were simulated in {runs} runs. After ± comes the 95% margin of chance.</source>
   <translation>Foram simulados {calls} chamados em {runs} replicações. O valor após ± é a margem de erro, com 95% de confiança.</translation>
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
   <location filename="../../plugin/answers/trust/match.py" />
   <source>{count} arrival is left out, since it was stamped only when the crew left or came free.</source>
   <translation>{count} chegada ficou de fora, pois só foi registrada quando a equipe saiu da cena ou foi liberada.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>{count} arrival of the later days was stamped late, and is left out.</source>
   <translation>{count} chegada dos últimos dias foi registrada com atraso e ficou de fora.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>{count} arrivals are left out, since they were stamped only when the crew left or came free.</source>
   <translation>{count} chegadas ficaram de fora, pois só foram registradas quando a equipe saiu da cena ou foi liberada.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>{count} arrivals of the later days were stamped late, and are left out.</source>
   <translation>{count} chegadas dos últimos dias foram registradas com atraso e ficaram de fora.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/grid.py" />
   <source>{count} base</source>
   <translation>{count} base</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>{count} bases</source>
   <translation>{count} bases</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/totals.py" />
   <source>{count} call</source>
   <translation>{count} chamado</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>{count} call ({share}) could not be placed on the map and was left out.</source>
   <translation>{count} chamado ({share}) não pôde ser localizado no mapa e ficou de fora.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>{count} call had its X and Y exchanged, which was put right.</source>
   <translation>{count} chamado tinha X e Y trocados, o que foi corrigido.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>{count} call has a time that is missing, unreadable or far from all others. It still counts as demand.</source>
   <translation>{count} chamado tem horário ausente, ilegível ou muito distante dos demais. Ele continua contando como demanda.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>{count} call is left out on both sides, since no unit of the fleet took it.</source>
   <translation>{count} chamado ficou de fora da comparação, pois não foi atendido por viatura da frota.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>{count} call lay just outside the districts, and was given to the nearest.</source>
   <translation>{count} chamado ficava fora dos bairros, perto do limite, e foi atribuído ao bairro mais próximo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/totals.py" />
   <source>{count} calls</source>
   <translation>{count} chamados</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>{count} calls ({share}) could not be placed on the map and were left out.</source>
   <translation>{count} chamados ({share}) não puderam ser localizados no mapa e ficaram de fora.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/backtest.py" />
   <source>{count} calls are left out on both sides, since no unit of the fleet took them.</source>
   <translation>{count} chamados ficaram de fora da comparação, pois não foram atendidos por viaturas da frota.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/method.py" />
   <source>{count} calls can wait for a unit; any further one is lost to this service.</source>
   <translation>{count} chamados podem esperar na fila; os demais não são atendidos por este serviço.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>{count} calls had their X and Y exchanged, which was put right.</source>
   <translation>{count} chamados tinham X e Y trocados, o que foi corrigido.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>{count} calls have a time that is missing, unreadable or far from all others. They still count as demand.</source>
   <translation>{count} chamados têm horário ausente, ilegível ou muito distante dos demais. Eles continuam contando como demanda.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>{count} calls lay just outside the districts, and were given to the nearest.</source>
   <translation>{count} chamados ficavam fora dos bairros, perto do limite, e foram atribuídos ao bairro mais próximo.</translation>
  </message>
  <message>
   <location filename="../../core/planning/sites.py" />
   <source>{count} candidate sites are over {limit} m from a road, so their trips start slowly across country: {names}.</source>
   <translation>{count} locais candidatos ficam a mais de {limit} m de uma via, por isso seus deslocamentos começam com um trecho lento fora dela: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/totals.py" />
   <source>{count} day</source>
   <translation>{count} dia</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/totals.py" />
   <source>{count} days</source>
   <translation>{count} dias</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/odmatrix.py" />
   <source>{count} destination</source>
   <translation>{count} destino</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/odmatrix.py" />
   <source>{count} destinations</source>
   <translation>{count} destinos</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/totals.py" />
   <source>{count} district</source>
   <translation>{count} bairro</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/totals.py" />
   <source>{count} districts</source>
   <translation>{count} bairros</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>{count} districts cannot be brought to the target from any site. Most calls are missed here: {places}.</source>
   <translation>{count} bairros não atingem a meta a partir de nenhum local. Onde há mais chamados fora do prazo: {places}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/sharing.py" />
   <source>{count} districts have calls from fewer than {fewest} places, and their travel times are those to these places: {names}.</source>
   <translation>{count} bairros têm chamados de menos de {fewest} endereços, e seus tempos de deslocamento são os tempos até esses endereços: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/export.py" />
   <source>{count} file was written to “{path}”.</source>
   <translation>{count} arquivo foi gravado em “{path}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/export.py" />
   <source>{count} files were written to “{path}”.</source>
   <translation>{count} arquivos foram gravados em “{path}”.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/posts_panel.py" />
   <source>{count} free unit: post 1</source>
   <translation>{count} viatura livre: ponto 1</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/posts_panel.py" />
   <source>{count} free units: posts 1 to {count}</source>
   <translation>{count} viaturas livres: pontos 1 a {count}</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_stages.py" />
   <source>{count} handling or turn-out time of over an hour was left out of the mean.</source>
   <translation>{count} tempo de regulação ou mobilização de mais de uma hora não entrou na média.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_stages.py" />
   <source>{count} handling or turn-out times of over an hour were left out of the mean.</source>
   <translation>{count} tempos de regulação ou mobilização de mais de uma hora não entraram na média.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_stages.py" />
   <source>{count} job of over {hours} hours raises the mean service time from {usual} to {mean} minutes.</source>
   <translation>{count} atendimento de mais de {hours} horas eleva o tempo médio de atendimento de {usual} para {mean} minutos.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_stages.py" />
   <source>{count} job was closed hours too late, and was left out of the service time.</source>
   <translation>{count} atendimento foi encerrado com horas de atraso e não entrou no tempo de atendimento.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_stages.py" />
   <source>{count} jobs of over {hours} hours raise the mean service time from {usual} to {mean} minutes.</source>
   <translation>{count} atendimentos de mais de {hours} horas elevam o tempo médio de atendimento de {usual} para {mean} minutos.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_stages.py" />
   <source>{count} jobs were closed hours too late, and were left out of the service time.</source>
   <translation>{count} atendimentos foram encerrados com horas de atraso e não entraram no tempo de atendimento.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/map_controls.py" />
   <source>{count} layers of this map were removed.</source>
   <translation>{count} camadas deste mapa foram removidas.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/roads.py" />
   <source>{count} line of the road map is not for vehicles and was left out.</source>
   <translation>{count} linha do mapa viário não é para veículos e ficou de fora.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/roads.py" />
   <source>{count} lines of the road map are not for vehicles and were left out.</source>
   <translation>{count} linhas do mapa viário não são para veículos e ficaram de fora.</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/notes_view.py" />
   <source>{count} minor note</source>
   <translation>{count} observação secundária</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/notes_view.py" />
   <source>{count} minor notes</source>
   <translation>{count} observações secundárias</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
   <source>{count} more vehicles</source>
   <translation>mais {count} viaturas</translation>
  </message>
  <message>
   <location filename="../../core/privacy/sharing.py" />
   <source>{count} note on the data is left out of this copy, since it can quote the log.</source>
   <translation>{count} observação sobre os dados foi omitida desta cópia, pois pode citar o histórico.</translation>
  </message>
  <message>
   <location filename="../../core/privacy/sharing.py" />
   <source>{count} notes on the data are left out of this copy, since they can quote the log.</source>
   <translation>{count} observações sobre os dados foram omitidas desta cópia, pois podem citar o histórico.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>{count} of the {total} assumptions fail, and the figures do not allow for them.</source>
   <translation>{count} das {total} premissas não se confirmam, e os indicadores não levam isso em conta.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/checks.py" />
   <source>{count} of the {total} assumptions fails, and the figures do not allow for it.</source>
   <translation>{count} das {total} premissas não se confirma, e os indicadores não levam isso em conta.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_checks.py" />
   <source>{count} of {total} points to be reached are over {limit} m from a usable road (the farthest, {farthest} m). That stretch is timed at {speed} km/h.</source>
   <translation>{count} de {total} pontos de destino ficam a mais de {limit} m de uma via utilizável (o mais distante, a {farthest} m). Esse trecho é calculado a {speed} km/h.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_checks.py" />
   <source>{count} of {total} points to be reached is over {limit} m from a usable road ({farthest} m). That stretch is timed at {speed} km/h.</source>
   <translation>{count} de {total} pontos de destino fica a mais de {limit} m de uma via utilizável ({farthest} m). Esse trecho é calculado a {speed} km/h.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/roads.py" />
   <source>{count} of {total} roads has no speed, so a usual one for its class is assumed.</source>
   <translation>{count} de {total} vias não tem velocidade informada, por isso foi adotada a usual da sua classe.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/roads.py" />
   <source>{count} of {total} roads has no speed, so {speed} km/h is assumed.</source>
   <translation>{count} de {total} vias não tem velocidade informada, por isso foi adotada a de {speed} km/h.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/roads.py" />
   <source>{count} of {total} roads have no speed, so a usual one for their class is assumed.</source>
   <translation>{count} de {total} vias não têm velocidade informada, por isso foi adotada a usual de cada classe.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/roads.py" />
   <source>{count} of {total} roads have no speed, so {speed} km/h is assumed.</source>
   <translation>{count} de {total} vias não têm velocidade informada, por isso foi adotada a de {speed} km/h.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/odmatrix.py" />
   <source>{count} origin</source>
   <translation>{count} origem</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/odmatrix.py" />
   <source>{count} origins</source>
   <translation>{count} origens</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/tables.py" />
   <source>{count} other site that changes</source>
   <translation>Mais {count} local com mudança</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/tables.py" />
   <source>{count} other sites that change</source>
   <translation>Mais {count} locais com mudança</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/tables.py" />
   <source>{count} parts of the city, with {share} of the calls, are served worse: {names}.</source>
   <translation>O atendimento piora em {count} áreas da cidade, com {share} dos chamados: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_checks.py" />
   <source>{count} piece of road ({km} km, {share} of the network) cannot be both reached and left, and is not used.</source>
   <translation>{count} trecho de via ({km} km, {share} da rede) não tem acesso de ida e volta e não é usado.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_checks.py" />
   <source>{count} pieces of road ({km} km, {share} of the network) cannot be both reached and left, and are not used.</source>
   <translation>{count} trechos de via ({km} km, {share} da rede) não têm acesso de ida e volta e não são usados.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/places.py" />
   <source>{count} point</source>
   <translation>{count} ponto percentual</translation>
  </message>
  <message>
   <location filename="../../plugin/report/places.py" />
   <source>{count} points</source>
   <translation>{count} pontos percentuais</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_directions.py" />
   <source>{count} road has a one-way value that is not understood, and counts as two-way.</source>
   <translation>{count} via tem um valor de mão única não reconhecido e conta como de mão dupla.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/roads.py" />
   <source>{count} road has no usable line and was left out.</source>
   <translation>{count} via não tem linha utilizável e ficou de fora.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/roads.py" />
   <source>{count} roads have no usable line and were left out.</source>
   <translation>{count} vias não têm linha utilizável e ficaram de fora.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/road_directions.py" />
   <source>{count} roads have one-way values that are not understood, and count as two-way.</source>
   <translation>{count} vias têm valores de mão única não reconhecidos e contam como de mão dupla.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/demand_sense.py" />
   <source>{count} row of the log comes over two hours after another with the same id, and was counted as the same call. If it is not, demand is too low.</source>
   <translation>{count} linha do histórico vem mais de duas horas depois de outra com o mesmo número e foi contada como o mesmo chamado. Se não for, a demanda está subestimada.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>{count} row of the log has a placeholder for an id, and was counted as a call.</source>
   <translation>{count} linha do histórico tem um valor genérico no lugar do número do chamado e foi contada como um chamado.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>{count} row of the log has the same time and place as another, and was counted as a call, so demand may be too high.</source>
   <translation>{count} linha do histórico tem a mesma hora e a mesma localização que outra e foi contada como um chamado; a demanda pode estar superestimada.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>{count} row of the log lies over 1 km from another row of the same call, so demand may be too low.</source>
   <translation>{count} linha do histórico fica a mais de 1 km de outra linha do mesmo chamado; a demanda pode estar subestimada.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/demand_sense.py" />
   <source>{count} rows of the log come over two hours after another with the same id, and were counted as the same call. If they are not, demand is too low.</source>
   <translation>{count} linhas do histórico vêm mais de duas horas depois de outra com o mesmo número e foram contadas como o mesmo chamado. Se não forem, a demanda está subestimada.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>{count} rows of the log have a placeholder for an id, and each was counted as a call.</source>
   <translation>{count} linhas do histórico têm um valor genérico no lugar do número do chamado, e cada uma foi contada como um chamado.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>{count} rows of the log have the same time and place as another, and each was counted as a call, so demand may be too high.</source>
   <translation>{count} linhas do histórico têm a mesma hora e a mesma localização que outra, e cada uma foi contada como um chamado; a demanda pode estar superestimada.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>{count} rows of the log lie over 1 km from another row of the same call, so demand may be too low.</source>
   <translation>{count} linhas do histórico ficam a mais de 1 km de outra linha do mesmo chamado; a demanda pode estar subestimada.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/places.py" />
   <source>{count} seconds</source>
   <translation>{count} segundos</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/update.py" />
   <source>{count} site of {total} was routed again.</source>
   <translation>As rotas de {count} local, de {total}, foram recalculadas.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/update.py" />
   <source>{count} sites of {total} were routed again.</source>
   <translation>As rotas de {count} locais, de {total}, foram recalculadas.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>{count} time stamp is unreadable or out of order, and was left out of the measured times. Its call still counts as demand.</source>
   <translation>{count} horário está ilegível ou fora de ordem e não entrou nos tempos medidos. O chamado continua contando como demanda.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/call_quality.py" />
   <source>{count} time stamps are unreadable or out of order, and were left out of the measured times. Their calls still count as demand.</source>
   <translation>{count} horários estão ilegíveis ou fora de ordem e não entraram nos tempos medidos. Os chamados continuam contando como demanda.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/travel_speeds.py" />
   <source>{count} trip in the table of travel times is far slower or faster than the rest, and is used as given: {trips}.</source>
   <translation>{count} deslocamento da tabela de tempos é muito mais lento ou mais rápido que os demais, e é usado como está: {trips}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/travel_speeds.py" />
   <source>{count} trips in the table of travel times are far slower or faster than the rest, and are used as given, such as {trips}.</source>
   <translation>{count} deslocamentos da tabela de tempos são muito mais lentos ou mais rápidos que os demais, e são usados como estão. Por exemplo: {trips}.</translation>
  </message>
  <message>
   <location filename="../../core/covering/infeasible.py" />
   <source>{count} unit</source>
   <translation>{count} viatura</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>{count} unit at {bases}</source>
   <translation>{count} viatura em {bases}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/unit_stations.py" />
   <source>{count} unit is tied to its station ({way}): {unit} at {site}.</source>
   <translation>{count} viatura foi associada à sua base ({way}): {unit} em {site}.</translation>
  </message>
  <message>
   <location filename="../../core/covering/infeasible.py" />
   <source>{count} units</source>
   <translation>{count} viaturas</translation>
  </message>
  <message>
   <location filename="../../plugin/report/changes.py" />
   <source>{count} units are added.</source>
   <translation>{count} viaturas são adicionadas.</translation>
  </message>
  <message>
   <location filename="../../core/search/feasibility.py" />
   <source>{count} units are pinned at {site}, whose capacity is {capacity}. Unpin some, or raise the capacity.</source>
   <translation>Há {count} viaturas fixadas em {site}, cuja capacidade é {capacity}. Desafixe algumas ou aumente a capacidade.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/unit_stations.py" />
   <source>{count} units are tied to stations ({way}), such as {unit} at {site}.</source>
   <translation>{count} viaturas foram associadas a bases ({way}), como {unit} em {site}.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/changes.py" />
   <source>{count} units are withdrawn.</source>
   <translation>{count} viaturas são retiradas.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>{count} units at {bases}</source>
   <translation>{count} viaturas em {bases}</translation>
  </message>
  <message>
   <location filename="../../plugin/report/changes.py" />
   <source>{count} units move.</source>
   <translation>{count} viaturas são remanejadas.</translation>
  </message>
  <message>
   <location filename="../../core/search/feasibility.py" />
   <source>{count} units must leave sites that have no room for them or do not take their type, but only {most} may move. Allow more moves, or change the sites' limits.</source>
   <translation>{count} viaturas precisam sair de locais que não têm vaga ou não aceitam seu tipo, mas o máximo de remanejamentos é {most}. Permita mais remanejamentos ou altere os limites dos locais.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/changes.py" />
   <source>{count} units work other hours.</source>
   <translation>{count} viaturas mudam de horário.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/totals.py" />
   <source>{districts} with {people} people</source>
   <translation>{districts}, com {people} habitantes</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/data_notes.py" />
   <source>{fact} Travel times were then fitted to the log.</source>
   <translation>{fact} Depois, os tempos de deslocamento foram ajustados ao histórico.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/field_choices.py" />
   <source>{fields} as {control}</source>
   <translation>{fields} como {control}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/update.py" />
   <source>{figure} (simulated)</source>
   <translation>{figure} (simulação)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/effects.py" />
   <source>{figure} (weighted by call type)</source>
   <translation>{figure} (com pesos por tipo de chamado)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/move_up.py" />
   <source>{figure} is {other}, against {best}</source>
   <translation>{figure} é de {other}, contra {best}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/move_up.py" />
   <source>{figure} is {other}, against {best}, a difference that may be chance</source>
   <translation>{figure} é de {other}, contra {best}, diferença que pode ser obra do acaso</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/move_up.py" />
   <source>{figure}, by how often crews move</source>
   <translation>{figure}, conforme a frequência das mudanças de ponto</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/update.py" />
   <source>{figure}: from {old} to {new}.</source>
   <translation>{figure}: de {old} para {new}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/effects.py" />
   <source>{first}, and {second}</source>
   <translation>{first} e {second}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/effects.py" />
   <source>{first}, but {second}</source>
   <translation>{first}, mas {second}</translation>
  </message>
  <message>
   <location filename="../../core/covering/request.py" />
   <source>{fixed} bases are fixed, but at most {most} are allowed. Raise the limit.</source>
   <translation>Há {fixed} bases obrigatórias, mas o máximo permitido é {most}. Aumente o limite.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/posts.py" />
   <source>{list}: the first {n} of {all} posts</source>
   <translation>{list}: os primeiros {n} de {all} pontos</translation>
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
   <location filename="../../core/search/guards.py" />
   <source>{measure} for “{type}” calls</source>
   <translation>{measure} nos chamados “{type}”</translation>
  </message>
  <message>
   <location filename="../../core/search/guards.py" />
   <source>{measure}, from {before} to {after}</source>
   <translation>{measure}, de {before} para {after}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
   <source>{measure}, today</source>
   <translation>{measure}, hoje</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/measures.py" />
   <source>{measure}: {predicted} predicted, {observed} observed ({gap}). {verdict}.</source>
   <translation>{measure}: previsto {predicted}, observado {observed} ({gap}). {verdict}.</translation>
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
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>{model} plan</source>
   <translation>Plano {model}</translation>
  </message>
  <message>
   <location filename="../../core/text.py" />
   <source>{names} and {count} more</source>
   <translation>{names} e mais {count}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>{names} are not recommended.</source>
   <translation>Não se recomendam {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>{names} is not recommended.</source>
   <translation>Não se recomenda {names}.</translation>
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
   <location filename="../../plugin/answers/tables.py" />
   <source>{name} (from {before} to {after} in time)</source>
   <translation>{name} (de {before} para {after} no prazo)</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/tables.py" />
   <source>{name} (mean response from {before} to {after})</source>
   <translation>{name} (tempo-resposta médio de {before} para {after})</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/timeline.py" />
   <source>{name} (new)</source>
   <translation>{name} (nova)</translation>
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
   <source>{place} has {count} entries, but needs {needed}.</source>
   <translation>{place} tem {count} itens, mas precisa de {needed}.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/json_entries.py" />
   <source>{place} has {count} entry, but needs {needed}.</source>
   <translation>{place} tem {count} item, mas precisa de {needed}.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/json_entries.py" />
   <source>{place} is missing. Add it.</source>
   <translation>Falta {place}. Inclua esse item.</translation>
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
   <translation>{points} p.p. ou mais acima</translation>
  </message>
  <message>
   <location filename="../../plugin/maps/observed.py" />
   <source>{points}+ points lower</source>
   <translation>{points} p.p. ou mais abaixo</translation>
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
   <location filename="../../plugin/answers/roster.py" />
   <source>{scenario}, new roster</source>
   <translation>{scenario}, nova escala</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/optimize.py" />
   <source>{scenario}, optimised</source>
   <translation>{scenario}, otimizado</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/headlines.py" />
   <source>{share} lost</source>
   <translation>{share} não atendidos</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>{share} more calls</source>
   <translation>{share} a mais de chamados</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>{share} more calls in one district</source>
   <translation>{share} a mais de chamados em um bairro</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>{share} more calls in {count} districts</source>
   <translation>{share} a mais de chamados em {count} bairros</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>{share} more calls, units moved</source>
   <translation>{share} a mais de chamados, com remanejamento</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/trust/match.py" />
   <source>{share} more work for second units and cancelled trips</source>
   <translation>{share} a mais de trabalho por segundas viaturas e deslocamentos cancelados</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>{share} of calls</source>
   <translation>{share} dos chamados</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/wording.py" />
   <source>{share} of calls are reached in time</source>
   <translation>{share} dos chamados são atendidos no prazo</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/evaluation.py" />
   <source>{share} of calls are reached in time, and a response takes {time} on average.</source>
   <translation>{share} dos chamados são atendidos no prazo, e o tempo-resposta médio é de {time}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/zones.py" />
   <source>{share} of the calls are in no zone.</source>
   <translation>{share} dos chamados não estão em nenhuma zona.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>{share} of the calls of type “{type}”</source>
   <translation>{share} dos chamados do tipo “{type}”</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/demand_sense.py" />
   <source>{share} of the calls with coordinates lie on one point, in “{district}”. If that is where addresses that were not found end up, demand is too high there.</source>
   <translation>{share} dos chamados com coordenadas estão em um único ponto, em “{district}”. Se é para lá que vão os endereços não encontrados, a demanda ali está superestimada.</translation>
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
   <location filename="../../plugin/answers/maintenance.py" />
   <source>{study}: a unit out of service</source>
   <translation>{study}: uma viatura baixada</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/demand_growth.py" />
   <source>{study}: more calls</source>
   <translation>{study}: aumento da demanda</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>{study}: no plan</source>
   <translation>{study}: sem plano</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/nearest_dispatch.py" />
   <source>{study}: sending the nearest unit</source>
   <translation>{study}: envio da viatura mais próxima</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/best_moves.py" />
   <source>{study}: the best few moves</source>
   <translation>{study}: os melhores remanejamentos</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size.py" />
   <source>{study}: the fleet that reaches {target} in time</source>
   <translation>{study}: a frota para atender {target} no prazo</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
   <source>{study}: when crews should work</source>
   <translation>{study}: quando as equipes devem trabalhar</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/move_up.py" />
   <source>{study}: where free units should wait</source>
   <translation>{study}: onde as viaturas livres devem esperar</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/next_unit.py" />
   <source>{study}: where one more unit helps most</source>
   <translation>{study}: onde mais uma viatura ajuda mais</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/optimize.py" />
   <source>{study}: where the fleet should stand</source>
   <translation>{study}: onde a frota deve ficar</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>{study}: {question}</source>
   <translation>{study}: {question}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/evaluation.py" />
   <source>{study}: {scenario}</source>
   <translation>{study}: {scenario}</translation>
  </message>
  <message>
   <location filename="../../core/parsing/names.py" />
   <source>{table}: there is no “{name}”. Choose from: {names}.</source>
   <translation>{table}: não existe “{name}”. Escolha entre: {names}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>{target} of calls {in_time}</source>
   <translation>{target} dos chamados {in_time}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/fleet_size_wording.py" />
   <source>{target} of each type of call {in_time}</source>
   <translation>{target} dos chamados de cada tipo {in_time}</translation>
  </message>
  <message>
   <location filename="../../core/rostering/terms.py" />
   <source>{title}: “{value}” is not a whole number from 0.</source>
   <translation>{title}: “{value}” não é um número inteiro a partir de 0.</translation>
  </message>
  <message>
   <location filename="../../plugin/sample.py" />
   <source>{town} (synthetic sample)</source>
   <translation>{town} (exemplo sintético)</translation>
  </message>
  <message>
   <location filename="../../core/hypercube/notes.py" />
   <source>{type}: no call can be in time, since handling and turn-out alone take {minutes} minutes, which is more than the standard.</source>
   <translation>{type}: nenhum chamado pode ser atendido no prazo, pois só a regulação e a mobilização já levam {minutes} minutos, mais do que o prazo.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/next_unit.py" />
   <source>{units} at {site}</source>
   <translation>{units} em {site}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>{units} cannot be spared: each is the only one of its type, or the others could not serve all its calls.</source>
   <translation>{units} são indispensáveis: cada uma é a única do seu tipo, ou as outras não conseguiriam atender todos os seus chamados.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>{units} cannot be spared: it is the only one of its type, or the others could not serve all its calls.</source>
   <translation>{units} é indispensável: é a única do seu tipo, ou as outras não conseguiriam atender todos os seus chamados.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>{units} rank after the others, as fewer calls would get the right type of unit without them.</source>
   <translation>{units} ficam no fim da lista, pois sem elas menos chamados receberiam a viatura adequada.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/maintenance.py" />
   <source>{units} ranks after the others, as fewer calls would get the right type of unit without it.</source>
   <translation>{units} fica no fim da lista, pois sem ela menos chamados receberiam a viatura adequada.</translation>
  </message>
  <message>
   <location filename="../../core/study/duty.py" />
   <source>{units} would never be on duty. Leave each unit some hours, or remove it from the fleet.</source>
   <translation>{units}: sem nenhuma hora de plantão. Deixe algumas horas para cada viatura ou remova-a da frota.</translation>
  </message>
  <message>
   <location filename="../../core/study/edits.py" />
   <source>{unit} follows a plan by period. On the Evaluate tab, step to a period and drag it there, or choose “Keep these places”.</source>
   <translation>{unit} segue um plano por período. Na aba Avaliar, escolha um período e arraste a viatura, ou clique em “Manter estes locais”.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/next_unit.py" />
   <source>{unit} helps most at {site}, where it {effect}.</source>
   <translation>{unit} rende mais em {site}, onde {effect}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/best_moves.py" />
   <source>{unit} to {site}</source>
   <translation>{unit} para {site}</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/next_unit.py" />
   <source>{unit} would not help: even at {site}, it {effect}.</source>
   <translation>{unit} não ajudaria: mesmo em {site}, ela {effect}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/next_unit.py" />
   <source>{unit}, gain at each site</source>
   <translation>{unit}, ganho em cada local</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/evaluation.py" />
   <source>{waiting} of calls wait for a unit and {lost} are lost.</source>
   <translation>{waiting} dos chamados esperam por viatura e {lost} ficam sem atendimento.</translation>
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
   <translation>“A, B = C, D” aciona A primeiro, depois B ou C com igual probabilidade, depois D. Uma viatura fora da lista nunca é enviada. Estas listas não mudam quando uma viatura é remanejada.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/roster.py" />
   <source>“The shifts alone” has today's units at today's sites. Moves can also be made without new shifts: ask where the fleet should stand.</source>
   <translation>“Só a escala” mantém as viaturas de hoje nos locais de hoje. Também é possível mudá-las de local sem nova escala: pergunte onde a frota deve ficar.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/times.py" />
   <source>“{early}”, chosen as {first}, should come before “{late}”, chosen as {second}, but is later in most rows.</source>
   <translation>“{early}”, escolhido como {first}, deveria vir antes de “{late}”, escolhido como {second}, mas é posterior na maioria das linhas.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/times.py" />
   <source>“{field}” is far from the first time in most rows, so it may not be when the call came in.</source>
   <translation>“{field}” fica longe do primeiro horário na maioria das linhas, e pode não ser o momento em que o chamado foi recebido.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/ids.py" />
   <source>“{field}” is no id of calls: it has only {count} different values in {rows} rows looked at, and would join calls that are hours apart.</source>
   <translation>“{field}” não identifica os chamados: tem só {count} valores diferentes em {rows} linhas examinadas, e juntaria chamados separados por horas.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/ids.py" />
   <source>“{field}” is no id of calls: it has only {count} value in {rows} rows looked at, and would join calls that are hours apart.</source>
   <translation>“{field}” não identifica os chamados: tem só {count} valor em {rows} linhas examinadas, e juntaria chamados separados por horas.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/population.py" />
   <source>“{field}” looks like a part of the population: {part} of {whole} people.</source>
   <translation>“{field}” parece ser uma parte da população: {part} de {whole} pessoas.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/ids.py" />
   <source>“{field}”, chosen as the call's id, differs in every row, so each unit sent counts as a call.</source>
   <translation>“{field}”, escolhido como número do chamado, é diferente em cada linha, então cada viatura enviada conta como um chamado.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/ids.py" />
   <source>“{field}”, chosen as the call's id, is blank or zero in most rows.</source>
   <translation>“{field}”, escolhido como número do chamado, está vazio ou é zero na maioria das linhas.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/population.py" />
   <source>“{field}”, chosen as the population, is no count of people.</source>
   <translation>“{field}”, escolhido como população, não é uma contagem de habitantes.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/times.py" />
   <source>“{field}”, chosen as the time of the call, has dates but no times of day.</source>
   <translation>“{field}”, escolhido como hora do chamado, tem datas, mas não horários.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/times.py" />
   <source>“{field}”, chosen as {control}, does not hold times of day close to those of the calls.</source>
   <translation>“{field}”, escolhido como {control}, não contém horários próximos aos dos chamados.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/times.py" />
   <source>“{field}”, chosen as {control}, has a time in only {count} of {rows} rows looked at, too few for a mean.</source>
   <translation>“{field}”, escolhido como {control}, tem horário em só {count} de {rows} linhas examinadas, o que é pouco para uma média.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/times.py" />
   <source>“{field}”, chosen as {control}, holds other dates than those of the calls.</source>
   <translation>“{field}”, escolhido como {control}, contém datas que não são as dos chamados.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/travel_table.py" />
   <source>“{first}” and “{second}” cannot be told apart in “{name}”. Rename one.</source>
   <translation>Não é possível distinguir “{first}” de “{second}” em “{name}”. Renomeie um deles.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/periods.py" />
   <source>“{hours}” cannot be read as whole hours up to 24. Write them like 8, 12 or like 6-22.</source>
   <translation>Não foi possível ler “{hours}” como horas inteiras até 24. Escreva-as como 8, 12 ou como 6-22.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/periods.py" />
   <source>“{hour}” in the period “{name}” is not a whole hour. Use 0 to 24.</source>
   <translation>“{hour}”, no período “{name}”, não é uma hora cheia. Use de 0 a 24.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/system_file.py" />
   <source>“{kind}” calls have preferences and tiers. Keep one.</source>
   <translation>Os chamados “{kind}” têm preferences e tiers. Mantenha só um dos dois.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/system_file.py" />
   <source>“{kind}” calls take one unit of each of {tiers} tiers, but “units_needed” is {count}. Leave it out.</source>
   <translation>Os chamados “{kind}” recebem uma viatura de cada um de {tiers} níveis, mas “units_needed” é {count}. Omita-o.</translation>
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
   <location filename="../../plugin/report/places.py" />
   <source>“{name}” against “{baseline}”. Places that are better off by {step} or more have {gain_share} of the calls ({gain} of {count}). Those worse off by as much have {lose_share} ({lose} of {count}).</source>
   <translation>“{name}” em relação a “{baseline}”. As áreas que melhoram {step} ou mais têm {gain_share} dos chamados ({gain} de {count} áreas). As que pioram na mesma medida têm {lose_share} ({lose} de {count}).</translation>
  </message>
  <message>
   <location filename="../../plugin/processing/algorithms/compare.py" />
   <source>“{name}” cannot be compared with itself. Choose a scenario besides the baseline: {others}.</source>
   <translation>Não é possível comparar “{name}” consigo mesmo. Escolha um cenário além da referência: {others}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/text_table.py" />
   <source>“{name}” cannot be read as a table ({reason}). Save it again as CSV or xlsx.</source>
   <translation>Não foi possível ler “{name}” como tabela ({reason}). Salve-o de novo como CSV ou xlsx.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/workbooks/choice.py" />
   <source>“{name}” has no sheet “{sheet}”. Choose one of: {sheets}.</source>
   <translation>“{name}” não tem a planilha “{sheet}”. Escolha uma destas: {sheets}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/travel_table.py" />
   <source>“{name}” has no time for {count} trip from a site to a district: {trips}. Add it, with the names that the study gives its sites and districts.</source>
   <translation>“{name}” não tem o tempo de {count} deslocamento de um local a um bairro: {trips}. Adicione-o, com os nomes que o estudo dá aos locais e bairros.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/travel_table.py" />
   <source>“{name}” has no time for {count} trips from a site to a district, such as {trips}. Add them, with the names that the study gives its sites and districts.</source>
   <translation>“{name}” não tem o tempo de {count} deslocamentos de um local a um bairro, como {trips}. Adicione-os, com os nomes que o estudo dá aos locais e bairros.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/waiting.py" />
   <source>“{name}” has posts where no unit waits in “{baseline}”: {sites}. Part of any gain may come from those places alone, with no move-up.</source>
   <translation>“{name}” tem pontos de espera onde nenhuma viatura espera em “{baseline}”: {sites}. Parte de um eventual ganho pode vir só desses locais, sem reposicionamento dinâmico.</translation>
  </message>
  <message>
   <location filename="../../core/parsing/system_arrays.py" />
   <source>“{name}” has the shape {shape}, but needs {wanted}.</source>
   <translation>“{name}” tem a forma {shape}, mas precisa de {wanted}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/travel_cells.py" />
   <source>“{name}” holds distances (“{text}”), not times. Give a table of travel times, or use a road layer.</source>
   <translation>“{name}” contém distâncias (“{text}”), e não tempos. Forneça uma tabela de tempos de deslocamento ou use uma camada de vias.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/system_tables.py" />
   <source>“{name}” holds no rates. It needs a column of districts, and then one of calls an hour for each call type.</source>
   <translation>“{name}” não contém taxas. É preciso uma coluna de bairros e, depois, uma de chamados por hora para cada tipo de chamado.</translation>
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
   <location filename="../../plugin/answers/report.py" />
   <source>“{name}” is not recommended: it is no better than “{baseline}”.</source>
   <translation>Não se recomenda “{name}”: não é melhor do que “{baseline}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>“{name}” is not recommended: it serves callers worse than “{baseline}”.</source>
   <translation>Não se recomenda “{name}”: atende pior a população do que “{baseline}”.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>“{name}” is not recommended: its gain has a price. {worse}.</source>
   <translation>Não se recomenda “{name}”: o ganho tem um preço. {worse}.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/file_kinds.py" />
   <source>“{name}” is not what its name says, or holds no table: it is {what}.</source>
   <translation>“{name}” não corresponde à extensão ou não contém tabela: trata-se de {what}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/figures.py" />
   <source>“{name}” is really better than “{other}” in the {figure} ({change}).</source>
   <translation>“{name}” é de fato melhor que “{other}” em {figure} ({change}).</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/figures.py" />
   <source>“{name}” is really worse than “{other}” in the {figure} ({change}).</source>
   <translation>“{name}” é de fato pior que “{other}” em {figure} ({change}).</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/report.py" />
   <source>“{name}” is recommended: it serves callers better than “{baseline}”.</source>
   <translation>Recomenda-se “{name}”: atende melhor a população do que “{baseline}”.</translation>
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
   <location filename="../../plugin/processing/algorithms/compare.py" />
   <source>“{name}” is the only scenario, and cannot be compared with itself. To make one besides the baseline, drag a unit on the map, or adopt the plan of another question.</source>
   <translation>“{name}” é o único cenário, e não pode ser comparado consigo mesmo. Para criar outro além da referência, arraste uma viatura no mapa ou adote o plano de outra pergunta.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/simulation/figures.py" />
   <source>“{name}” is worse in: {figures}.</source>
   <translation>“{name}” é pior em: {figures}.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/covering/answers.py" />
   <source>“{name}” is worse than the current plan.</source>
   <translation>“{name}” é pior que o plano atual.</translation>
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
   <source>“{name}” needs one row and one column for each district of the rates. Check: {atoms}.</source>
   <translation>“{name}” precisa de uma linha e uma coluna para cada bairro das taxas. Confira: {atoms}.</translation>
  </message>
  <message>
   <location filename="../../plugin/report/tables.py" />
   <source>“{name}”: when units stand elsewhere than on the maps.</source>
   <translation>“{name}”: quando as viaturas ficam em locais diferentes dos mostrados nos mapas.</translation>
  </message>
  <message>
   <location filename="../../plugin/answers/comparison.py" />
   <source>“{one}” and “{other}” are the same in all but name, so there is nothing to compare.</source>
   <translation>“{one}” e “{other}” só diferem no nome, por isso não há o que comparar.</translation>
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
   <translation>“{path}” não foi encontrado, está bloqueado ou danificado. Abra o estudo de novo.</translation>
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
   <source>“{scenario}” was fitted on {fit_first} to {fit_last} ({fit_calls} calls) and tried on {first} to {last} ({calls} calls).</source>
   <translation>“{scenario}” foi ajustado aos dias de {fit_first} a {fit_last} ({fit_calls} chamados) e testado nos de {first} a {last} ({calls} chamados).</translation>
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
   <location filename="../../core/search/feasibility.py" />
   <source>“{unit}” is pinned at {site}, which does not take its type. Unpin it, or allow the type there.</source>
   <translation>“{unit}” está fixada em {site}, que não aceita seu tipo. Desafixe-a ou permita o tipo nesse local.</translation>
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
   <translation>“{x}” e “{y}” não caem nos bairros.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/positions.py" />
   <source>“{x}” and “{y}” give only {count} different places, as those of hospitals or stations do.</source>
   <translation>“{x}” e “{y}” indicam só {count} lugares diferentes, como os de hospitais ou bases.</translation>
  </message>
  <message>
   <location filename="../../plugin/reading/guessing/positions.py" />
   <source>“{x}” and “{y}” give only {count} place, as those of a hospital or a station do.</source>
   <translation>“{x}” e “{y}” indicam só {count} lugar, como o de um hospital ou de uma base.</translation>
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
  <message>
   <location filename="../../plugin/charts/named_bars.py" />
   <source>… {count} in between …</source>
   <translation>… outros {count} …</translation>
  </message>
 </context>
</TS>
