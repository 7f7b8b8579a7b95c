<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Sieves">

  <namedValueSet name="AllBut" type="asnx:INTEGER">
    <valueSet>
      <all>
        <except>
          <literalValue>1</literalValue>
        </except>
      </all>
    </valueSet>
  </namedValueSet>

  <namedValueSet name="Union" type="asnx:INTEGER">
    <valueSet>
      <union>
        <literalValue>1</literalValue>
        <literalValue>2</literalValue>
        <literalValue>3</literalValue>
      </union>
    </valueSet>
  </namedValueSet>

  <namedValueSet name="Intersection" type="asnx:INTEGER">
    <valueSet>
      <intersection>
        <includes type="AllBut"/>
        <includes type="Union"/>
        <literalValue>2</literalValue>
      </intersection>
    </valueSet>
  </namedValueSet>

  <namedValueSet name="Exclusion" type="asnx:INTEGER">
    <valueSet>
      <all>
        <includes type="Union"/>
        <except>
          <literalValue>2</literalValue>
        </except>
      </all>
    </valueSet>
  </namedValueSet>

  <namedValueSet name="Precedence" type="asnx:INTEGER">
    <valueSet>
      <union>
        <literalValue>7</literalValue>
        <intersection>
          <includes type="AllBut"/>
          <all>
            <includes type="Union"/>
            <except>
              <literalValue>3</literalValue>
            </except>
          </all>
        </intersection>
        <literalValue>8</literalValue>
      </union>
    </valueSet>
  </namedValueSet>

  <namedValueSet name="Parentheses" type="asnx:INTEGER">
    <valueSet>
      <intersection>
        <union>
          <literalValue>7</literalValue>
          <literalValue>2</literalValue>
        </union>
        <all>
          <except>
            <union>
              <literalValue>7</literalValue>
              <literalValue>9</literalValue>
            </union>
          </except>
        </all>
      </intersection>
    </valueSet>
  </namedValueSet>

  <namedValueSet name="NotFlattened" type="asnx:INTEGER">
    <valueSet>
      <union>
        <literalValue>1</literalValue>
        <union>
          <literalValue>2</literalValue>
          <literalValue>3</literalValue>
        </union>
      </union>
    </valueSet>
  </namedValueSet>

  <namedValueSet name="Redundant" type="asnx:INTEGER">
    <valueSet>
      <literalValue>5</literalValue>
    </valueSet>
  </namedValueSet>

</asnx:module>
