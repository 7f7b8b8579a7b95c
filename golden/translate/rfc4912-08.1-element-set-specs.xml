<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Gears">

  <namedValueSet name="Closed" type="asnx:INTEGER">
    <valueSet>
      <literalValue>1</literalValue>
    </valueSet>
  </namedValueSet>

  <namedValueSet name="Marked" type="asnx:INTEGER">
    <valueSet>
      <literalValue>1</literalValue>
      <extension/>
    </valueSet>
  </namedValueSet>

  <namedValueSet name="Grown" type="asnx:INTEGER">
    <valueSet>
      <union>
        <literalValue>1</literalValue>
        <literalValue>2</literalValue>
      </union>
      <extension>
        <union>
          <literalValue>3</literalValue>
          <literalValue>4</literalValue>
        </union>
      </extension>
    </valueSet>
  </namedValueSet>

</asnx:module>
