<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Hives">

  <namedClass name="BEE">
    <class>
      <valueField name="cell" type="asnx:INTEGER"/>
      <optional>
        <objectField name="nurse" class="BEE"/>
      </optional>
    </class>
  </namedClass>

  <namedObject name="queen" class="BEE">
    <object>
      <field name="cell" literalValue="1"/>
      <field name="nurse">
        <object>
          <field name="cell" literalValue="2"/>
        </object>
      </field>
    </object>
  </namedObject>

  <namedObjectSet name="Swarm" class="BEE">
    <objectSet>
      <union>
        <object ref="queen"/>
        <object>
          <field name="cell" literalValue="3"/>
        </object>
        <object>
          <fromObjects object="queen" fieldName="nurse"/>
        </object>
      </union>
    </objectSet>
  </namedObjectSet>

  <namedObjectSet name="Operators" class="BEE">
    <objectSet>
      <intersection>
        <all>
          <objectSet ref="Swarm"/>
          <except>
            <object ref="queen"/>
          </except>
        </all>
        <all>
          <except>
            <object>
              <field name="cell" literalValue="4"/>
            </object>
          </except>
        </all>
      </intersection>
    </objectSet>
  </namedObjectSet>

  <namedObjectSet name="Parameterized" class="BEE">
    <objectSet>
      <union>
        <objectSet ref="Swarm"/>
        <objectSet>
          <union>
            <object>
              <field name="cell" literalValue="5"/>
            </object>
            <object ref="queen"/>
          </union>
        </objectSet>
      </union>
    </objectSet>
  </namedObjectSet>

  <namedObjectSet name="LoneParameterized" class="BEE">
    <objectSet>
      <objectSet>
        <union>
          <object>
            <field name="cell" literalValue="6"/>
          </object>
          <object ref="queen"/>
        </union>
      </objectSet>
    </objectSet>
  </namedObjectSet>

</asnx:module>
